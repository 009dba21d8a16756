namespace MarkdownBlazor;

/// <summary>The <see cref="ElementNode.Info"/> of a footnote's call and of its list item.</summary>
/// <param name="Label">What the author wrote between <c>[^</c> and <c>]</c>.</param>
public sealed record FootnoteInfo(string Label) : NodeInfo;
