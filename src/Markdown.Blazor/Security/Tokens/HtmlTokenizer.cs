using MarkdownBlazor.Text;

namespace MarkdownBlazor.Security.Tokens;

/// <summary>
/// Cuts HTML into tokens where a browser would, outside raw text. A library for this would break the size budget, so the tests hold
/// this one against AngleSharp's.
/// </summary>
internal static class HtmlTokenizer
{
    /// <summary>No real tag has more, and a bound keeps the checks between attributes cheap.</summary>
    public const int MaxAttributes = 100;

    private const string Spaces = " \t\n\r\f";

    public static HtmlToken Read(string html, int start) => html.AsSpan(start) switch
    {
        ['<', var first, ..] when char.IsAsciiLetter(first) => ReadTag(html, start + 1, HtmlTokenKind.StartTag),
        ['<', '/', var first, ..] when char.IsAsciiLetter(first) => ReadTag(html, start + 2, HtmlTokenKind.EndTag),
        ['<', '!', '-', '-', ..] => new(HtmlTokenKind.Comment, EndOfComment(html, start)),
        ['<', '?', ..] => ReadToBracket(html, start, HtmlTokenKind.Declaration),
        ['<', '!', .. var rest] when rest.StartsWith("doctype", StringComparison.OrdinalIgnoreCase) =>
            ReadToBracket(html, start, HtmlTokenKind.Declaration),
        ['<', '!', ..] or ['<', '/', _, ..] => ReadToBracket(html, start, HtmlTokenKind.Comment),
        _ => new(HtmlTokenKind.Text, SkipTo(html, start + 1, "<")),
    };

    private static HtmlToken ReadToBracket(string html, int start, HtmlTokenKind kind) =>
        new(kind, Math.Min(SkipTo(html, start, ">") + 1, html.Length));

    private static int EndOfComment(string html, int start)
    {
        for (var at = html.IndexOf('>', start); at >= 0; at = html.IndexOf('>', at + 1))
        {
            // The opener's dashes may be the closer's too, as in "<!-->".
            var comment = html.AsSpan(start..at);
            if (comment.EndsWith("--") || comment["<!--".Length..].EndsWith("--!")) return at + 1;
        }
        return html.Length;
    }

    private static HtmlToken ReadTag(string html, int nameStart, HtmlTokenKind kind)
    {
        var at = SkipTo(html, nameStart, Spaces + "/>");
        var name = html[nameStart..at];
        List<NodeAttribute> attributes = [];
        while (true)
        {
            var previousEnd = at;
            at = Skip(html, at, Spaces + "/");
            if (at == html.Length) return new(HtmlTokenKind.UnfinishedTag, at);
            if (html[at] == '>')
            {
                var isSelfClosing = at > previousEnd && html[at - 1] == '/';
                return new(kind, at + 1) { Name = name, Attributes = [.. attributes], IsSelfClosing = isSelfClosing };
            }

            AddIfNew(attributes, ReadAttribute(html, ref at));
        }
    }

    private static NodeAttribute ReadAttribute(string html, ref int at)
    {
        // A name may start with "=".
        var nameEnd = SkipTo(html, at + 1, Spaces + "/>=");
        var name = html[at..nameEnd];
        at = Skip(html, nameEnd, Spaces);
        if (html.AsSpan(at) is not ['=', ..]) return new(name, "");

        var start = Skip(html, at + 1, Spaces);
        var isQuoted = html.AsSpan(start) is ['"' or '\'', ..];
        var enders = isQuoted ? html.AsSpan(start++, 1) : Spaces + ">";
        var end = SkipTo(html, start, enders);
        at = isQuoted ? Math.Min(end + 1, html.Length) : end;
        return new(name, HtmlEntities.Decode(html.AsSpan(start..end), isAttribute: true));
    }

    private static void AddIfNew(List<NodeAttribute> attributes, NodeAttribute attribute)
    {
        if (attributes.Count == MaxAttributes) return;
        foreach (var earlier in attributes)
        {
            if (earlier.Name == attribute.Name) return;
        }
        attributes.Add(attribute);
    }

    private static int Skip(string html, int start, ReadOnlySpan<char> skipped)
    {
        while (start < html.Length && skipped.Contains(html[start])) start++;
        return start;
    }

    private static int SkipTo(string html, int start, ReadOnlySpan<char> enders) =>
        html.AsSpan(start).IndexOfAny(enders) is >= 0 and var distance ? start + distance : html.Length;
}
