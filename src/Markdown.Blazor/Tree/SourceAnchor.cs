namespace MarkdownBlazor;

/// <summary>The start of a top-level block. A live document moves it; a tree keeps a copy of where it was.</summary>
internal sealed class SourceAnchor(int offset)
{
    public int Offset { get; set; } = offset;
}
