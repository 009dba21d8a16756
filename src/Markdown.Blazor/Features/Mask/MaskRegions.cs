using MarkdownBlazor.Features.Directives;
using MarkdownBlazor.Parsing.Directives;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.Mask;

/// <summary>A secret with its delimiters. One at the end of a stream may lack the second.</summary>
internal readonly record struct MaskRegion(int Start, int End, bool IsClosed);

/// <summary>Pairs the mask delimiters of one paragraph.</summary>
internal static class MaskRegions
{
    /// <param name="text">The paragraph.</param>
    /// <param name="delimiter">The delimiter.</param>
    /// <param name="isOpen">Whether a stream may add to it. All that could then turn out secret is masked.</param>
    /// <param name="directives">Given for lines that may be leaf directives, to know their names.</param>
    /// <param name="unclosed">The index of a delimiter that has no partner.</param>
    public static List<MaskRegion> Find(
        ReadOnlySpan<char> text, string delimiter, bool isOpen, MarkdownProcessor? directives, out int? unclosed)
    {
        var marks = FindDelimiters(text, delimiter, directives, out var strayBacktick);
        var (regions, depth, opener) = (new List<MaskRegion>(), 0, 0);
        unclosed = null;
        for (var i = 0; i < marks.Count; i++)
        {
            var end = marks[i] + delimiter.Length;

            // The code span that a stream is in the middle of would hide this delimiter.
            if (isOpen && depth > 0 && strayBacktick > marks[opener] && strayBacktick < marks[i]) break;
            if (depth == 0) (depth, opener) = (1, i);
            else if (char.IsWhiteSpace(text[marks[i] - 1]) && (end < text.Length ? !char.IsWhiteSpace(text[end]) : isOpen)) depth++;
            else if (--depth == 0) regions.Add(new(marks[opener], end, IsClosed: true));
        }
        if (depth == 0) return regions;
        if (isOpen) return [.. regions, new(marks[opener], text.Length, IsClosed: false)];

        for (; opener + 1 < marks.Count; opener += 2) regions.Add(new(marks[opener], marks[opener + 1] + delimiter.Length, IsClosed: true));
        if (opener < marks.Count) unclosed = marks[opener];
        return regions;
    }

    private static List<int> FindDelimiters(ReadOnlySpan<char> text, string delimiter, MarkdownProcessor? directives, out int strayBacktick)
    {
        var (marks, work) = (new List<int>(), 1000 + (4L * text.Length));
        strayBacktick = -1;
        for (var at = 0; at < text.Length && text[at..].IndexOfAny(delimiter[0], '`', '\\') is >= 0 and var distance;)
        {
            at += distance;
            var rest = text[at..];
            if (rest.StartsWith(delimiter))
            {
                var colons = BlockColons(text, at, directives);
                if (colons == 0) marks.Add(at);
                at += colons > 0 ? colons : delimiter.Length;
            }
            else if (rest[0] != '`') at += rest[0] == '\\' ? 2 : 1;
            else if (work > 0 && CodeSpan.FindEnd(rest) is >= 0 and var end) at += end;
            else (strayBacktick, at, work) = (strayBacktick < 0 ? at : strayBacktick, at + rest.RunLength(), work - (rest.Length / 8));
        }
        return marks;
    }

    /// <summary>The number of colons here that start a fence or a handled leaf directive, and so no mask.</summary>
    private static int BlockColons(ReadOnlySpan<char> text, int at, MarkdownProcessor? directives)
    {
        if (text[at] != ':' || text[..at].TrimEnd(directives is null ? " \t" : " \t>-+*.)0123456789") is not ([] or [.., '\n'])) return 0;
        var line = text[at..].IndexOf('\n') is >= 0 and var end ? text.Slice(at, end) : text[at..];
        var colons = line.RunLength();
        var isLeaf = colons == 2
            && directives is not null
            && DirectiveHead.Scan(line[2..], null) is { Outcome: ScanOutcome.Whole } head
            && DirectiveHead.IsHandled(head.Name, directives);
        return colons >= 3 || isLeaf ? colons : 0;
    }
}
