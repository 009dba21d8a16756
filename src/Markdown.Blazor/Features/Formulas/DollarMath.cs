using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Features.Formulas;

/// <summary>Finds formulas between dollars, which also stand for prices, shell variables and the ends of patterns.</summary>
internal static class DollarMath
{
    private const int NestingReach = 200;

    /// <param name="before">The plain text before the opening dollars.</param>
    /// <param name="text">The text from there on.</param>
    /// <param name="mayGrow">Whether more text may follow.</param>
    public static FormulaMatch? Find(ReadOnlySpan<char> before, ReadOnlySpan<char> text, bool mayGrow)
    {
        var marker = text.RunLength();
        if (marker > 2) return null;

        // GitHub's way to keep Markdown out of a formula.
        var isQuoted = text is [_, '`', ..] && !EndsInWord(before);
        if (isQuoted && CodeSpan.FindEnd(text[1..]) is > 2 and var code && text[(code + 1)..] is ['$', ..])
            return new(2..code, code + 2, IsDisplay: false);

        var close = FindCloser(text, marker);
        var isOpen = close == text.Length || (marker == 2 && text[close..] is "$");
        if (isOpen)
        {
            var shows = mayGrow && IsStartOfFormula(before, text[marker..close], marker);
            return shows ? new(marker..close, text.Length, marker == 2, IsUnfinished: true) : null;
        }

        var closes = text[close] == '$' && text[close..].RunLength() == marker;
        if (!closes || !Pairs(before, text[marker..close], text[(close + marker)..], marker)) return null;
        return new(marker..close, close + marker, marker == 2);
    }

    /// <summary>Whether two runs of so many dollars make a formula of the text between them.</summary>
    public static bool Pairs(ReadOnlySpan<char> before, ReadOnlySpan<char> content, ReadOnlySpan<char> after, int marker)
    {
        var likeness = TexHeuristics.Judge(content);
        var isShellExpansion = after is ['{' or '(', ..] && content[0] == after[0];
        var endsAside = after is [')', ..] && content.Count('(') > content.Count(')') + content.Count(']');
        if (likeness == Likeness.Prose || isShellExpansion || endsAside) return false;

        var isPaddedLeft = marker == 1 && char.IsWhiteSpace(content[0]);
        var isPaddedRight = marker == 1 && char.IsWhiteSpace(content[^1]);
        var isGluedLeft = EndsInWord(before);
        var isGluedRight = StartsName(after);

        // Such a dollar is the end of one word, as in US$ 5, or the start of the next, as in $5.
        if ((isGluedLeft && isPaddedLeft) || (isGluedRight && isPaddedRight)) return false;
        if (isGluedLeft || isGluedRight) return PairsWhenGlued(content, after, likeness, isGluedLeft);
        if (!isPaddedLeft && !isPaddedRight) return true;

        var mayBePrices = (isPaddedLeft && EndsInNumber(before)) || (isPaddedRight && after is [' ', >= '0' and <= '9', ..]);
        var mayBePrompts = content[^1] == '\n';
        if (mayBePrompts) return likeness == Likeness.Command;
        if (mayBePrices) return likeness >= Likeness.Script;
        return likeness >= Likeness.Equation || (likeness == Likeness.Symbols && isPaddedLeft && isPaddedRight && IsTerm(content));
    }

    private static bool PairsWhenGlued(ReadOnlySpan<char> content, ReadOnlySpan<char> after, Likeness likeness, bool isGluedLeft)
    {
        // What stands between two patterns or two paths: ^a$|^b$, $HOME\bin;$PATH
        var isSeparator = (isGluedLeft && content[0] is '|' or '.' or ':' or '\'') || content is [.., not '\\', ';' or ':'];
        if (isSeparator) return false;
        if (likeness >= Likeness.Script || content is "<" or ">" or "=") return true;

        var suffix = after[..after.CountLeading(Characters.Alphanumerics)];
        var isName = after[suffix.Length..] is ['_' or '$' or '[', ..] || suffix is [] or [>= '0' and <= '9', ..];
        if (isGluedLeft || isName) return false;

        var isOrdinal = suffix is "th" or "st" or "nd" or "rd" or "s" && likeness >= Likeness.Symbols && !content.ContainsAny(' ', '\n');
        return isOrdinal || (suffix.Length > 1 && content is [var letter] && char.IsLetter(letter));
    }

    /// <summary>Whether the text is whole by itself, and not the sign or word between two amounts.</summary>
    private static bool IsTerm(ReadOnlySpan<char> content)
    {
        content = content.Trim();
        var startsTerm = char.IsLetterOrDigit(content[0]) || content is ['(' or '[' or '|' or '{' or '\\' or '-', not ' ', ..];
        var endsTerm = char.IsLetterOrDigit(content[^1]) || content[^1] is ')' or ']' or '|' or '}' or '\'' or '%' or '!';
        return startsTerm && endsTerm && TexCount.Of(content).LooseWords == 0;
    }

    /// <summary>Until its end arrives, a dollar shows as typed unless what follows could hardly be a price or a variable.</summary>
    private static bool IsStartOfFormula(ReadOnlySpan<char> before, ReadOnlySpan<char> content, int marker)
    {
        var likeness = TexHeuristics.Judge(content, isUnfinished: true);
        if (likeness == Likeness.Prose) return false;

        var isPadded = char.IsWhiteSpace(content[0]);
        if (EndsInWord(before)) return likeness == Likeness.Command && !isPadded;
        if (marker == 2) return likeness >= (isPadded ? Likeness.Equation : Likeness.Symbols);

        var startsName = content is [>= 'A' and <= 'Z', >= 'A' and <= 'Z', >= 'A' and <= 'Z', ..];
        if (isPadded || startsName) return likeness == Likeness.Command;
        if (char.IsAsciiDigit(content[0])) return likeness == Likeness.Command || (likeness == Likeness.Script && !content.Contains('/'));
        return likeness >= Likeness.Equation || content is [>= 'a' and <= 'z'];
    }

    /// <summary>The index of the next dollar or backtick. Stopping at either keeps the search linear.</summary>
    private static int FindCloser(ReadOnlySpan<char> text, int marker)
    {
        for (var at = marker; at < text.Length; at++)
        {
            if (text[at] == '\\') at++;
            else if (text[at] == '`' || (text[at] == '$' && !(marker == 2 && IsNested(text, at)))) return at;
        }

        return text.Length;
    }

    /// <summary>Text inside a display formula can hold formulas of its own.</summary>
    private static bool IsNested(ReadOnlySpan<char> text, int at) =>
        text[at..] is ['$', not '$', ..] && text[Math.Max(0, at - NestingReach)..at].Contains("\\text", StringComparison.Ordinal);

    private static bool EndsInWord(ReadOnlySpan<char> before) => before is [.., var last] && char.IsAsciiLetterOrDigit(last);

    private static bool EndsInNumber(ReadOnlySpan<char> before) => before is [.., >= '0' and <= '9', ' ' or '\u00A0' or '\u202F'];

    private static bool StartsName(ReadOnlySpan<char> after) =>
        after is [var first, ..] && (char.IsAsciiLetterOrDigit(first) || after is ['_', >= 'A' and <= 'Z', ..]);
}
