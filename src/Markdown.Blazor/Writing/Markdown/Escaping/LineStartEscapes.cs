using MarkdownBlazor.Features.Directives;
using MarkdownBlazor.Features.Tables;
using MarkdownBlazor.Parsing.Directives;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Json;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Writing.Markdown.Escaping;

/// <summary>Text at the start of a line that would open a block or be a caption.</summary>
internal static class LineStartEscapes
{
    private static readonly string[] InlineSubjects = ["image", "inlineMath", "iframe"];

    public static void Apply(TextEscaper text)
    {
        var (source, place) = (text.Text, text.Place);
        if (place.Host == InlineHost.Heading) EscapeClosingSigns(text);
        if (place.Host == InlineHost.Cell) ApplyInCell(text);
        if (place.Host != InlineHost.Paragraph) return;

        var hasSubject = text.Pieces.Exists(piece =>
            piece.Kind is PieceKind.Math or PieceKind.Tag || piece is { Kind: PieceKind.LinkStart, Text: "![" });
        var triggers = (hasSubject ? InlineSubjects.Select(text.Dialect.TriggerOf) : []).Append(place.Trigger).OfType<string>().ToArray();
        EscapeTrigger(text, 0, place.FirstLineTrigger);
        for (var start = 0; start < source.Length; start = source.LineEnd(start) + 1)
        {
            if (MarkerIn(source.AsSpan(start..source.LineEnd(start)), text.Dialect) is var (at, length)) text.Escape(start + at, length);
            foreach (var trigger in triggers) EscapeTrigger(text, start, trigger);
        }
    }

    /// <summary>The characters to escape so that a line opens no block.</summary>
    private static (int At, int Length)? MarkerIn(ReadOnlySpan<char> line, Dialect dialect)
    {
        if (line.IsEmpty) return null;
        var (first, run) = (line[0], line.RunLength());
        if (char.IsAsciiDigit(first))
        {
            return line.IndexOfAnyExceptInRange('0', '9') is > 0 and <= 9 and var digits
                && line[digits] is '.' or ')'
                && EndsWord(line, digits + 1)
                ? (digits, 1)
                : null;
        }

        var isMarker = first switch
        {
            '>' => true,
            '#' => run <= 6 && EndsWord(line, run),
            '-' => EndsWord(line, 1) || !line.ContainsAnyExcept("- \t") || (dialect.Tables && TableRow.ReadAlignments(line) is not null),
            '+' => EndsWord(line, 1) || (dialect.FrontMatter && line is "+++"),
            '*' or '_' => (first == '*' && EndsWord(line, 1)) || (!line.ContainsAnyExcept(first, ' ', '\t') && line.Count(first) >= 2),
            '=' => run == line.Length,
            '`' or '~' => run >= 3,
            '<' => line is [_, '/' or '!' or '?', ..] || (line.Length > 1 && char.IsAsciiLetter(line[1])),
            '$' => dialect.Math && run == 2,
            '|' => dialect.Tables && TableRow.ReadAlignments(line) is not null,
            ':' => (dialect.Tables && TableRow.ReadAlignments(line) is not null)
                || ((dialect.Directives || dialect.Admonitions) && (run > 2 || (run == 2 && DirectiveHead.NameLength(line[2..]) > 0))),
            _ => false,
        };

        // What is left of these runs could pair with another.
        return !isMarker ? null : (0, first is '*' or '_' or '`' or '~' or '$' or '=' ? run : 1);
    }

    private static bool EndsWord(ReadOnlySpan<char> line, int at) => at == line.Length || line[at] is ' ' or '\t';

    private static void EscapeTrigger(TextEscaper text, int start, string? trigger)
    {
        if (trigger is null || !text.Text.AsSpan(start).StartsWith(trigger)) return;
        text.Escape(start + Math.Max(0, trigger.AsSpan().IndexOfAny(":.-!#")));
    }

    private static void EscapeClosingSigns(TextEscaper text)
    {
        var start = text.Text.AsSpan().TrimEnd('#').Length;
        if (start == 0 || text[start - 1] is ' ' or '\t') text.Escape(start);
    }

    /// <summary>A cell's breaks count as line ends, but only if it has one.</summary>
    private static void ApplyInCell(TextEscaper text)
    {
        if (text.Dialect.TableSpans && text.Text is "<" or "^") text.Escape(0);
        if (!text.Dialect.RichCells) return;

        var (starts, at) = (new List<int> { 0 }, 0);
        foreach (var piece in text.Pieces)
        {
            if (piece.Kind == PieceKind.Tag && TagScanner.NameOf(piece.Text) is "br") starts.Add(at + piece.Text.IndexOf('>') + 1);
            at += piece.Text.Length;
        }

        for (var i = 0; i < starts.Count && starts.Count > 1; i++)
        {
            var end = i + 1 < starts.Count ? text.Text.LastIndexOf('<', starts[i + 1] - 1) : text.Text.Length;
            var line = text.Text.AsSpan(starts[i]..end).TrimStart(' ');
            if (MarkerIn(line, text.Dialect) is var (marker, length) && (line.Length > 1 || line is ">"))
                text.Escape(end - line.Length + marker, length);
        }
    }
}
