using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Writing.Markdown.Escaping;

/// <summary>
/// A block may start after a component's end tag, and a line like a table's row makes a block of the component around it.
/// </summary>
internal static class CallEscapes
{
    private const int MarkerReach = 64;

    public static void Apply(TextEscaper text)
    {
        if (text.Place.Host != InlineHost.Paragraph || !text.Pieces.Exists(IsCallTag)) return;

        var at = 0;
        foreach (var piece in text.Pieces)
        {
            at += piece.Text.Length;
            if (piece.Kind == PieceKind.LineEnd && text[at] == '|') text.Escape(at);
            if (IsCallTag(piece) && piece.Text is [_, '/', ..] or [.., '/', '>']) EscapeMarker(text, at);
        }

        bool IsCallTag(Piece piece) =>
            piece.Kind == PieceKind.CallTag
            || (piece.Kind == PieceKind.Tag && text.Rules.Processor.Syntax.IsClaimed(TagScanner.NameOf(piece.Text).ToString()));
    }

    private static void EscapeMarker(TextEscaper text, int tagEnd)
    {
        var rest = text.Text.AsSpan(tagEnd, Math.Min(MarkerReach, text.Text.Length - tagEnd));
        if (rest.IndexOf('\n') is >= 0 and var lineEnd) rest = rest[..lineEnd];

        var line = rest.TrimStart(' ');
        var start = tagEnd + rest.Length - line.Length;
        if (start > tagEnd && line is not ['#' or '`' or '~', ..]) return;

        if (line is ['|', ..] or "$$") text.Escape(start);
        else if (LineStartEscapes.MarkerIn(line, text.Rules) is var (offset, length)) text.Escape(start + offset, length);
    }
}
