using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.Tables;

/// <summary>A cell whose <c>&lt;br&gt;</c> tags, read as line ends, give a list, quote, heading or fence.</summary>
internal static class RichCell
{
    public static bool TryBuild(NodeBuilder builder, SourceSlice cell)
    {
        var mayHaveBreak = cell.Text.Contains('<') && cell.Text.Contains("br", StringComparison.OrdinalIgnoreCase);
        return mayHaveBreak && AsLines(cell) is { } lines && builder.TryAddRichBlocks(lines);
    }

    /// <summary>The cell with line ends for its breaks, or null if it has none or no line starts like a block.</summary>
    private static SourceSlice? AsLines(SourceSlice cell)
    {
        var text = cell.Text;
        var lines = new List<SourceSlice>();
        var fence = ReadOnlySpan<char>.Empty;
        var (start, hasBlock, work) = (0, false, 1000 + (4L * text.Length));
        for (var at = 0; at < text.Length && work > 0;)
        {
            var rest = text[at..];
            if (at == start)
            {
                var line = UpToBreak(rest).Trim(" \t");
                hasBlock |= StartsBlock(line);
                if (fence.IsEmpty) fence = FenceOf(line);
                else if (line.StartsWith(fence) && line.RunLength() == line.Length)
                {
                    fence = [];
                    at += rest.IndexOf(line) + line.Length;
                    continue;
                }
            }

            if (BreakLength(rest) is > 0 and var length)
            {
                lines.Add(cell[start..at]);
                at = start = at + length;
            }
            else at += fence.IsEmpty ? InlineLength(rest, ref work) : 1;
        }

        lines.Add(cell[start..]);
        return start > 0 && hasBlock ? SourceSlice.Join("\n", lines) : null;
    }

    /// <summary>The length of the escape, code span or tag that starts the text, in which no break counts.</summary>
    private static int InlineLength(ReadOnlySpan<char> text, ref long work)
    {
        if (text[0] == '\\') return 2;
        if (text[0] is not ('`' or '<')) return 1;

        var length = text[0] == '`' ? CodeSpan.FindEnd(text)
            : TagScanner.Scan(text) is { Outcome: ScanOutcome.Whole } tag ? tag.Length
            : -1;
        if (length > 0) return length;

        work -= text.Length / 8;
        return text[0] == '`' ? text.RunLength() : 1;
    }

    /// <summary>The length of the break that starts the text, or 0. Browsers take <c>&lt;/br&gt;</c> for one too.</summary>
    private static int BreakLength(ReadOnlySpan<char> text)
    {
        if (text[0] != '<') return 0;

        var name = text[1..].TrimStart('/');
        if (!name.StartsWith("br", StringComparison.OrdinalIgnoreCase)) return 0;
        if (name[2..].TrimStart(" \t/") is ['>', .. var after]) return text.Length - after.Length;
        return name is [_, _, ' ', ..] && TagScanner.Scan(text[..Math.Min(text.Length, 200)]) is { Outcome: ScanOutcome.Whole } tag
            ? tag.Length
            : 0;
    }

    private static ReadOnlySpan<char> UpToBreak(ReadOnlySpan<char> text)
    {
        var end = 0;
        while (end < text.Length && BreakLength(text[end..]) == 0) end++;
        return text[..end];
    }

    private static ReadOnlySpan<char> FenceOf(ReadOnlySpan<char> line) =>
        line.StartsWith("~~~") || (line.StartsWith("```") && !line[line.RunLength()..].Contains('`')) ? line[..line.RunLength()] : [];

    /// <summary>A lone dash and <c>&gt;5</c> are values, which is what cells mostly hold.</summary>
    private static bool StartsBlock(ReadOnlySpan<char> line) =>
        line.StartsWithListMarker(out _) || line is ['>', not ((>= '0' and <= '9') or '='), ..] || !FenceOf(line).IsEmpty
        || (line is ['#', ..] && line[line.RunLength()..] is [' ', ..])
        || (line is ['=' or '-', _, _, ..] && line.RunLength() == line.Length);
}
