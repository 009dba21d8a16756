namespace MarkdownBlazor.Tree;

/// <summary>The start of a piece of a document. A live document moves it; a tree keeps a copy of where it was.</summary>
internal sealed class SourceAnchor(int offset)
{
    /// <summary>A stored position or an included text. Most anchors have neither, so they share a field.</summary>
    private object? _elsewhere;

    public int Offset { get; set; } = offset;

    /// <summary>The stretches of the block that hold secrets, as they read with those concealed.</summary>
    public List<(int Start, string Text)>? Concealed { get; set; }

    /// <summary>Set for a node that was read from storage, where there is no source text to count lines in.</summary>
    public SourcePosition? StoredPosition { get => _elsewhere as SourcePosition?; init => _elsewhere = value; }

    /// <summary>Set if the block stands in another file than the document.</summary>
    public IncludedText? Included { get => _elsewhere as IncludedText; set => _elsewhere = value; }

    /// <summary>Whether the offset counts from the start of the document's own text.</summary>
    public bool IsInDocument => _elsewhere is null;
}
