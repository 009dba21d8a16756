namespace MarkdownBlazor;

/// <summary>Typed facts about an element that are not attributes. Plugins can derive their own.</summary>
public abstract record NodeInfo;
