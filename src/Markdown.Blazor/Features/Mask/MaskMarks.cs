using MarkdownBlazor.Parsing.Directives;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.Mask;

/// <summary>Finds the delimiters in a text, whether they stand in code or not.</summary>
internal static class MaskMarks
{
    /// <summary>In text that is not Markdown, where nothing escapes one.</summary>
    public static List<int> InPlain(ReadOnlySpan<char> text, string delimiter)
    {
        var marks = new List<int>();
        for (var at = 0; text[at..].IndexOf(delimiter) is >= 0 and var distance; at += distance + delimiter.Length)
            marks.Add(at + distance);
        return marks;
    }

    /// <param name="text">Markdown.</param>
    /// <param name="delimiter">The delimiter.</param>
    /// <param name="directives">Given for lines that may be leaf directives, to know their names.</param>
    public static List<int> InMarkdown(ReadOnlySpan<char> text, string delimiter, MarkdownProcessor? directives)
    {
        var marks = new List<int>();
        for (var at = 0; at < text.Length && text[at..].IndexOfAny(delimiter[0], '\\') is >= 0 and var distance;)
        {
            at += distance;
            if (!text[at..].StartsWith(delimiter))
            {
                at += text[at] == '\\' ? 2 : 1;
                continue;
            }

            var colons = BlockColons(text, at, directives);
            if (colons == 0) marks.Add(at);
            at += colons > 0 ? colons : delimiter.Length;
        }

        return marks;
    }

    /// <summary>The number of colons here that start a fence or a handled leaf directive, and so no mask.</summary>
    private static int BlockColons(ReadOnlySpan<char> text, int at, MarkdownProcessor? directives)
    {
        var markers = directives is null ? " \t" : " \t>-+*.)0123456789";
        if (text[at] != ':' || text[..at].TrimEnd(markers) is not ([] or [.., '\n'])) return 0;

        var line = text[at..].IndexOf('\n') is >= 0 and var end ? text.Slice(at, end) : text[at..];
        var colons = line.RunLength();
        if (colons != 2 || directives is null) return colons >= 3 ? colons : 0;

        var head = DirectiveHead.Scan(line[2..], null);
        return head.Outcome == ScanOutcome.Whole && DirectiveHead.IsHandled(head.Name, directives) ? colons : 0;
    }
}
