namespace MarkdownBlazor;

/// <summary>The form in which a label or caption reaches a text parameter.</summary>
public enum ContentFormat
{
    /// <summary>The text without markup.</summary>
    PlainText,

    /// <summary>The Markdown as the author wrote it, with secrets masked.</summary>
    Markdown,

    /// <summary>HTML that has passed the policy. The parameter may be a <c>MarkupString</c>.</summary>
    Html,
}
