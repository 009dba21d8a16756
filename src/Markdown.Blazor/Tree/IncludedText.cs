namespace MarkdownBlazor.Tree;

/// <summary>Another file whose nodes stand in a document. Their anchors count from its start, and never move.</summary>
internal sealed class IncludedText(string file, string text)
{
    private readonly LineIndex _lines = new(text);

    public string File => file;

    public string Text => text;

    public SourcePosition GetPosition(SourceSpan span)
    {
        lock (_lines) return _lines.PositionOf(span.Anchor!.Offset + span.Start) with { File = file };
    }
}
