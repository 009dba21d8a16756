using System.Buffers;
using System.Globalization;
using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Features.InlineStyles;

/// <summary>Tells <c>~sub~</c> and <c>^sup^</c> from two ranges, powers, versions or paths that stand in one word.</summary>
internal static class ScriptRules
{
    private static readonly SearchValues<char> Joiners = SearchValues.Create("+-*/=,.:;|&<>");
    private static readonly SearchValues<char> FaceParts = SearchValues.Create("_.-;,=");

    /// <summary>A bracket before a caret starts a footnote or a class of characters.</summary>
    public static bool CanOpen(ReadOnlySpan<char> before, ReadOnlySpan<char> marker, ReadOnlySpan<char> after)
    {
        var isRange = marker is "~" && Characters.AreDigits(before, after);
        return before is not [.., '['] && !isRange;
    }

    /// <summary>A marker before an amount starts a range, a power or a version of its own.</summary>
    public static bool CanClose(ReadOnlySpan<char> before, ReadOnlySpan<char> _, ReadOnlySpan<char> after)
    {
        var startsAmount = after is [var next, ..] && (char.IsDigit(next) || IsCurrency(next));
        return before is not [.., '['] && !startsAmount;
    }

    public static bool CanPair(ReadOnlySpan<char> before, ReadOnlySpan<char> content, ReadOnlySpan<char> after)
    {
        if (IsFragment(content) || IsFace(before, content)) return false;

        // These scripts have no spaces to keep two ranges apart, and end a friendly word with a tilde.
        var followsCjk = before is [.., var last] && !char.IsAscii(last);
        var precedesWord = after is [var next, ..] && char.IsLetter(next);
        if (HoldsCjk(content) && (followsCjk || precedesWord) && !IsNoteNumber(content)) return false;

        // With no base before it, only an isotope's number stands against a word. The rest are keys and names: ^C^D, ~ann~bob.
        var hasBase = before is [.., var previous] && !char.IsWhiteSpace(previous);
        if (!hasBase && precedesWord && !content.ContainsAnyInRange('0', '9')) return false;

        return !MayStartScript(after) || IsOneTerm(content, after);
    }

    private static bool IsCurrency(char character) => char.GetUnicodeCategory(character) == UnicodeCategory.CurrencySymbol;

    /// <summary>Whether the text is cut out of something longer: <c>~/a:~/b</c>, <c>HEAD^..HEAD^</c>, <c>(a^b)(c^</c>.</summary>
    private static bool IsFragment(ReadOnlySpan<char> content) =>
        content is ['/', ..] or [.., '/' or ',' or ':' or '=' or '|']
        || content.Contains("..", StringComparison.Ordinal)
        || content.Count('(') != content.Count(')')
        || content.IndexOf(')') < content.IndexOf('(');

    private static bool IsFace(ReadOnlySpan<char> before, ReadOnlySpan<char> content)
    {
        var isCharge = content is "-" or "--" && before is [.., var last] && (char.IsAsciiLetterOrDigit(last) || last is '~' or ']' or ')');
        return !isCharge && !content.ContainsAnyExcept(FaceParts);
    }

    private static bool HoldsCjk(ReadOnlySpan<char> content)
    {
        foreach (var character in content)
        {
            if (Characters.IsCjk(character)) return true;
        }

        return false;
    }

    /// <summary>One character and a number, as in <c>注1</c>.</summary>
    private static bool IsNoteNumber(ReadOnlySpan<char> content) => content.Length > 1 && !content[1..].ContainsAnyExceptInRange('0', '9');

    private static bool MayStartScript(ReadOnlySpan<char> after) =>
        after is ['(' or '{', ..] or ['\\', >= 'a' and <= 'z', ..]
        || (after.TrimStart('-') is [var next, ..] && char.IsAsciiLetterOrDigit(next));

    /// <summary>
    /// Whether the text is one script, and not a script followed by the base of the next, as <c>2+y</c> is in <c>x^2+y^n</c>.
    /// </summary>
    private static bool IsOneTerm(ReadOnlySpan<char> content, ReadOnlySpan<char> after)
    {
        var term = content.Trim("+-");
        var precedesElement = char.IsAsciiLetterUpper(after[0]);
        var isCount = precedesElement && term is [.., >= '0' and <= '9'] && !term.ContainsAny("*/,;");
        if (term.ContainsAny(Joiners)) return isCount;

        var endsInBase = term is [>= '0' and <= '9', .., >= 'a' and <= 'z'] && term[^2..] is not ("st" or "nd" or "rd" or "th");
        return precedesElement || !endsInBase;
    }
}
