namespace MarkdownBlazor;

/// <summary>Typed facts about an element that are not attributes. Plugins can derive their own.</summary>
public abstract record NodeInfo
{
    /// <summary>The same facts with each piece of an author's text mapped, for those that a parser makes.</summary>
    internal virtual NodeInfo MapText(Func<string, string> map) => this;
}
