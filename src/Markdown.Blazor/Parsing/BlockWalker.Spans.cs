using Markdig.Syntax;
using MarkdownBlazor.Parsing.Seams;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing;

// Spans and notices go to the piece that their text stands in.
internal sealed partial class BlockWalker
{
    public SourceSpan SpanOf(TextRange range) => SpanOf(range.Source, range.Start, range.End);

    public SourceSpan SpanOf(SourceText source, int start, int end)
    {
        var first = source.OffsetOf(start);
        return SpanAt(first, end > start ? Math.Max(0, source.OffsetOf(end - 1) + 1 - first) : 0);
    }

    /// <summary>Markdig's own spans may take in the white space around a block.</summary>
    public SourceSpan SpanOf(Block block)
    {
        var end = Math.Clamp(block.Span.End + 1, 0, _chunk.End);
        return SpanOf(new TextRange(Source, Math.Clamp(block.Span.Start, 0, end), end).Trim());
    }

    public void Report(SourceSpan span, string code, string message, DiagnosticSeverity severity = DiagnosticSeverity.Warning) =>
        Report(new(code, severity, span, message));

    public void Report(Notice notice) => PieceAt(notice.Span.Offset).Add(notice, Processor.Options.Limits);

    private ParsedPiece PieceAt(int? offset)
    {
        if (Seams is null) return _firstPiece;
        return offset is { } known ? Seam.Before(Seams.All, known)?.Piece ?? _firstPiece : _currentPiece;
    }

    private SourceSpan SpanAt(int offset, int length)
    {
        var anchor = PieceAt(offset).Anchor;
        return new(anchor, offset - anchor.Offset, length);
    }
}
