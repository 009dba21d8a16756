using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Formulas;

/// <summary>Formulas in running text. The rules on neighbours keep prices and shell variables out.</summary>
internal static class InlineMath
{
    private const int NestingReach = 200;

    public static bool MatchDollars(InlineReader reader)
    {
        var rest = reader.Rest;
        var marker = rest.RunLength();
        if (marker > 2 || char.IsAsciiLetterOrDigit(reader.Peek(-1))) return reader.Skip(marker);
        if (reader.IsCutAt(marker)) return reader.HoldBack();
        if (marker == 1 && (char.IsWhiteSpace(reader.Peek(1)) || reader.Peek(1) is ')' or '"')) return false;

        // GitHub's way to keep Markdown out of a formula.
        if (marker == 1 && reader.Peek(1) == '`' && CodeSpan.FindEnd(rest[1..]) is > 2 and var code && reader.Peek(code + 1) == '$')
            return Add(reader, rest[2..code], code + 2, isDisplay: false);

        var close = FindMarker(rest, marker, '$');

        // Text inside a display formula can hold formulas of its own.
        while (marker == 2
            && rest[close..] is ['$', not '$', ..]
            && rest[Math.Max(marker, close - NestingReach)..close].Contains("\\text", StringComparison.Ordinal))
        {
            close = FindMarker(rest, close + 1, '$');
        }
        if (close == rest.Length)
        {
            var mayBePrice = marker == 1 && (char.IsAsciiDigit(rest[1]) ? !rest.ContainsAny(@"\^_{") : !TexHeuristics.IsTex(rest[1..]));
            return !reader.MayGrow || mayBePrice
                ? reader.Skip(marker)
                : AddUnfinished(reader, rest[marker..], marker == 2);
        }
        if (marker == 2 && rest[close] == '$' && reader.IsCutAt(close + 1))
            return AddUnfinished(reader, rest[marker..close], isDisplay: true);

        var closes = rest[close] == '$' && rest[close..].RunLength() == marker && !rest[marker..close].IsBlank()
            && (marker == 2 || !char.IsWhiteSpace(rest[close - 1])) && !char.IsAsciiLetterOrDigit(reader.Peek(close + marker))
            && !IsProse(rest[marker..close], reader.Peek(close + marker));
        return closes ? Add(reader, rest[marker..close], close + marker, isDisplay: marker == 2) : reader.Skip(marker);
    }

    public static bool MatchParentheses(InlineReader reader)
    {
        if (reader.Peek(1) != '(') return false;
        var rest = reader.Rest;
        var close = FindMarker(rest, 2, null);
        if (close == rest.Length && reader.MayGrow)
            return (TexHeuristics.IsTex(rest[2..]) || rest[2..].IsBlank()) && AddUnfinished(reader, rest[2..], isDisplay: false);
        if (rest[close..] is not ['\\', ')', ..]) return false;

        var tex = rest[2..close];
        var isPlural = char.IsAsciiLetter(reader.Peek(-1)) && tex is "s" or "es";
        return !isPlural && (TexHeuristics.IsTex(tex) || TexHeuristics.IsArithmetic(tex)) && Add(reader, tex, close + 2, isDisplay: false);
    }

    /// <summary>Pairs that the rules on neighbours let through: <c>${a}/${b}</c>, <c>$5 or more ($)</c>, <c>$$ or even $$</c>.</summary>
    private static bool IsProse(ReadOnlySpan<char> content, char after) =>
        (after is '{' or '(' && content[0] == after)
        || (content[^1], after) is ('(', ')') or ('"', '"')
        || (content[0] == ' ' && TexHeuristics.IsPlainWords(content));

    /// <summary>The index of the next dollar, escaped parenthesis or backtick. Stopping at any of them keeps the search linear.</summary>
    private static int FindMarker(ReadOnlySpan<char> text, int from, char? dollar)
    {
        for (var i = from; i < text.Length; i++)
        {
            if (text[i] == dollar || text[i] == '`' || (dollar is null && text[i..] is ['\\', '(' or ')', ..])) return i;
            if (text[i] == '\\') i++;
        }
        return text.Length;
    }

    private static bool AddUnfinished(InlineReader reader, ReadOnlySpan<char> tex, bool isDisplay) =>
        tex.TrimEnd('\\').IsBlank()
            ? reader.HoldBack()
            : Add(reader, tex.TrimEnd('\\'), reader.Rest.Length, isDisplay, isUnfinished: true);

    private static bool Add(InlineReader reader, ReadOnlySpan<char> tex, int length, bool isDisplay, bool isUnfinished = false) =>
        reader.Add(MathPlugin.Formula(HtmlTag.Span, isDisplay, tex, reader.SpanOf(0, length), isUnfinished), length);
}
