namespace MarkdownBlazor.Tree;

/// <summary>The start of a top-level block. A live document moves it; a tree keeps a copy of where it was.</summary>
internal sealed class SourceAnchor(int offset)
{
    public int Offset { get; set; } = offset;

    /// <summary>The stretches of the block that hold secrets, as they read with those concealed.</summary>
    public List<(int Start, string Text)>? Concealed { get; set; }

    /// <summary>Set for a node that was read from storage, where there is no source text to count lines in.</summary>
    public SourcePosition? StoredPosition { get; init; }

    /// <summary>Set if the block stands in another file than the document.</summary>
    public IncludedText? Included { get; set; }
}
