using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing.Inlines;

/// <summary>Text between equal runs of backticks.</summary>
internal static class CodeSpan
{
    /// <summary>The index just after the span that starts the text, or -1 if its backticks are never matched.</summary>
    public static int FindEnd(ReadOnlySpan<char> text)
    {
        var length = text.RunLength();
        for (var at = length; text[at..].IndexOf('`') is >= 0 and var distance;)
        {
            var run = text[(at + distance)..].RunLength();
            at += distance + run;
            if (run == length) return at;
        }
        return -1;
    }

    public static bool Match(InlineScanner scanner)
    {
        var rest = scanner.Rest;
        var (marker, end) = (rest.RunLength(), FindEnd(rest));
        if (end >= 0) return Add(scanner, rest[marker..(end - marker)], end, isUnfinished: false);

        scanner.Spend(rest.Length / 8);
        if (scanner.Ending == LeafEnd.Closed) return scanner.Skip(marker);
        var content = rest[marker..].TrimEnd('`');
        return content.IsBlank() ? scanner.HoldBack() : Add(scanner, content, rest.Length, isUnfinished: true);
    }

    private static bool Add(InlineScanner scanner, ReadOnlySpan<char> content, int length, bool isUnfinished)
    {
        if (content is [' ' or '\n', .., ' ' or '\n'] && content.IndexOfAnyExcept(' ', '\n') >= 0) content = content[1..^1];
        var span = scanner.SpanOf(scanner.Position, scanner.Position + length);
        var text = new TextNode(content.ToString().Replace('\n', ' ')) { Span = span };
        return scanner.AddNode(
            new ElementNode(HtmlTag.Code, Construct.InlineCode, span) { Children = [text], IsUnfinished = isUnfinished },
            scanner.Position + length);
    }
}
