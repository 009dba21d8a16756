namespace MarkdownBlazor.Site.Includes;

/// <summary>
/// Asks for a file's content. A dialect's syntax makes one with <see cref="ToNode"/>, in its parser or in a plugin before
/// <see cref="IncludePlugin"/>.
/// </summary>
/// <param name="Source">The file's path without escapes: from the file that asks, or from the site's folder after a slash.</param>
internal sealed record IncludeRequest(string Source) : NodeInfo
{
    /// <summary>The part that is wanted, or null for all.</summary>
    public FilePart? Part { get; init; }

    /// <summary>Set to show the file as code. A null language is taken from its name, and the meta is read as a fence's is.</summary>
    public CodeInfo? Code { get; init; }

    /// <summary>Whether it stands in running text, so that a lone paragraph gives only its content.</summary>
    public bool IsInline { get; init; }

    /// <param name="span">Where problems are reported.</param>
    /// <param name="fallback">What shows if the file cannot be included.</param>
    public ElementNode ToNode(SourceSpan span, params Nodes fallback) =>
        new(IsInline ? "span" : "div", fallback) { Construct = Construct.Directive, Info = this, Span = span };
}
