using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Html;

/// <summary>Finds the end tag of a component in Markdown text.</summary>
internal static class EndTagFinder
{
    /// <summary>The first end tag with this name that no start tag in the text accounts for. Code spans and escapes hide tags.</summary>
    public static (int Start, int End)? Find(ReadOnlySpan<char> text, string name)
    {
        if (!text.Contains("</", StringComparison.Ordinal)) return null;
        var (depth, work) = (0, (4L * text.Length) + 1000);
        for (var at = 0; at < text.Length && work > 0 && text[at..].IndexOfAny('<', '`', '\\') is >= 0 and var distance;)
        {
            at += distance;
            var rest = text[at..];
            if (rest[0] == '\\') at += 2;
            else if (rest[0] == '`')
            {
                var end = CodeSpan.FindEnd(rest);
                work -= end < 0 ? rest.Length / 8 : 0;
                at += end < 0 ? rest.RunLength() : end;
            }
            else
            {
                var scan = TagScanner.Scan(rest);
                work -= scan.Length;
                if (scan.Outcome == ScanOutcome.Whole
                    && !scan.IsSelfClosing
                    && TagKinds.SameName(scan.Name, name)
                    && (depth += scan.IsEnd ? -1 : 1) < 0)
                {
                    return (at, at + scan.Length);
                }
                at += scan.Outcome == ScanOutcome.Whole ? scan.Length : 1;
            }
        }
        return null;
    }
}
