using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.Tables;

/// <summary>A cell whose <c>&lt;br&gt;</c> tags, read as line ends, give a list, quote, heading or fence.</summary>
internal static class RichCell
{
    private const string HardBreak = "  \n", BlankLine = "\n\n";

    public static bool TryBuild(NodeBuilder builder, SourceSlice cell)
    {
        var mayHaveBreak = cell.Text.Contains('<') && cell.Text.Contains("br", StringComparison.OrdinalIgnoreCase);
        if (!mayHaveBreak) return false;

        var lines = Split(cell.Text);
        var hasBlock = lines.Count > 1 && lines.Exists(line => line.Kind >= CellLineKind.Block);
        return hasBlock && builder.TryAddRichBlocks(Join(cell, lines));
    }

    /// <summary>Writes the lines as Markdown in which each break still shows.</summary>
    private static SourceSlice Join(SourceSlice cell, List<CellLine> lines)
    {
        var origin = cell.Range.Start;
        var text = new SourceText.Builder(cell.Range.Source);
        var isInContainer = false;
        var hadContainer = false;
        for (var i = 0; i < lines.Count; i++)
        {
            var (start, end, kind) = lines[i];
            var indent = end - start - cell.Text[start..end].TrimStart(" \t").Length;
            var leavesContainer = isInContainer && kind <= CellLineKind.Sign && indent < 2 && start + indent < end;

            // After a remark a list goes on with its numbers, although only a 1 may interrupt a paragraph.
            var resumesList = hadContainer && !isInContainer && kind == CellLineKind.Container && lines[i - 1].Kind <= CellLineKind.Sign;
            if (i > 0) text.Append(leavesContainer || resumesList ? BlankLine : LineEndAfter(lines[i - 1].Kind), origin + lines[i - 1].End);

            isInContainer = kind == CellLineKind.Container || (isInContainer && indent >= 2);
            hadContainer |= isInContainer;

            text.Append(origin + start, origin + start + indent);
            if (kind == CellLineKind.Sign) text.Append("\\", origin + start + indent);
            text.Append(origin + start + indent, origin + end);
        }

        return new(text.Build());
    }

    private static string LineEndAfter(CellLineKind kind) => kind == CellLineKind.Code ? "\n" : HardBreak;

    private static List<CellLine> Split(ReadOnlySpan<char> text)
    {
        var lines = new List<CellLine>();
        var fence = ReadOnlySpan<char>.Empty;
        var work = 1000 + (4L * text.Length);
        for (var start = 0; ;)
        {
            var rest = text[start..];
            var line = rest[..LengthOfLine(rest, isCode: true, ref work)].Trim(" \t");
            var closesFence = !fence.IsEmpty && line.StartsWith(fence) && line.RunLength() == line.Length;
            if (fence.IsEmpty) fence = CellLine.FenceOf(line);

            var end = start + LengthOfLine(rest, isCode: !fence.IsEmpty, ref work);
            var kind = fence.IsEmpty ? CellLine.KindOf(line) : CellLineKind.Code;
            var isBlankInQuote = line is ">" && lines is [.., { Kind: CellLineKind.Container }];
            if (kind == CellLineKind.Text && line is ">") kind = isBlankInQuote ? CellLineKind.Container : CellLineKind.Sign;
            lines.Add(new(start, end, kind));
            if (end == text.Length) return lines;

            if (closesFence) fence = [];
            start = end + BreakLength(text[end..]);
        }
    }

    /// <summary>The length up to the next break. Text that has used up its work has no more.</summary>
    private static int LengthOfLine(ReadOnlySpan<char> text, bool isCode, ref long work)
    {
        for (var at = 0; at < text.Length && work > 0; at += isCode ? 1 : InlineLength(text[at..], ref work))
        {
            if (BreakLength(text[at..]) > 0) return at;
        }

        return text.Length;
    }

    /// <summary>The length of the escape, code span or tag that starts the text, in which no break counts.</summary>
    private static int InlineLength(ReadOnlySpan<char> text, ref long work)
    {
        if (text[0] == '\\') return 2;
        if (text[0] is not ('`' or '<')) return 1;

        var length = text[0] == '`' ? CodeSpan.FindEnd(text) : TagLength(text);
        if (length > 0) return length;

        work -= text.Length / 8;
        return text[0] == '`' ? text.RunLength() : 1;
    }

    private static int TagLength(ReadOnlySpan<char> text) => TagScanner.Scan(text) is { Outcome: ScanOutcome.Whole } tag ? tag.Length : 0;

    /// <summary>The length of the break that starts the text, or 0. Browsers take <c>&lt;/br&gt;</c> for one too.</summary>
    private static int BreakLength(ReadOnlySpan<char> text)
    {
        if (text[0] != '<') return 0;

        var name = text[1..].TrimStart('/');
        if (!name.StartsWith("br", StringComparison.OrdinalIgnoreCase)) return 0;
        if (name[2..].TrimStart(" \t/") is ['>', .. var after]) return text.Length - after.Length;
        return name is [_, _, ' ', ..] ? TagLength(text[..Math.Min(text.Length, 200)]) : 0;
    }
}
