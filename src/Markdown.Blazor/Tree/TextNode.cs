namespace MarkdownBlazor;

/// <summary>Text, with escapes and entities already decoded. It is never read as markup.</summary>
/// <param name="Value">The text.</param>
public sealed record TextNode(string Value) : MarkdownNode;
