using System.Buffers;

namespace MarkdownBlazor.Text;

/// <summary>Classes of characters that several parsers share.</summary>
internal static class Characters
{
    public const string AsciiAlphanumerics = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

    public static SearchValues<char> Alphanumerics { get; } = SearchValues.Create(AsciiAlphanumerics);

    public static SearchValues<char> Spaces { get; } = SearchValues.Create(" \t\n");

    /// <summary>Ideographic and full-width punctuation, which ends a word in text that has no spaces.</summary>
    public static bool IsCjkPunctuation(char c) =>
        c is (>= '\u3000' and <= '\u303F') or (>= '\uFF00' and <= '\uFF65') && !char.IsLetterOrDigit(c);

    /// <summary>A Chinese, Japanese or Korean letter.</summary>
    public static bool IsCjk(char c) =>
        c is (>= '\u2E80' and <= '\u9FFF') or (>= '\uAC00' and <= '\uD7FF') or (>= '\uF900' and <= '\uFAFF')
            or (>= '\uFF66' and <= '\uFFDC')
        && char.IsLetter(c);

    /// <summary>A letter or digit of a script that puts spaces between its words, unlike those of East and Southeast Asia.</summary>
    public static bool IsInSpacedWord(char c) => char.IsLetterOrDigit(c) && !IsCjk(c) && c is not (>= '\u0E00' and <= '\u109F');

    /// <summary>Whether a digit stands on each side of a place.</summary>
    public static bool AreDigits(ReadOnlySpan<char> before, ReadOnlySpan<char> after) =>
        before is [.., var last] && char.IsDigit(last) && after is [var first, ..] && char.IsDigit(first);

    public static bool IsBlank(this ReadOnlySpan<char> text) => text.IndexOfAnyExcept(" \t\n") < 0;

    /// <summary>How often the first character is repeated.</summary>
    public static int RunLength(this ReadOnlySpan<char> text)
    {
        // Runs are too short to repay a vectorised search.
        var length = 0;
        while (length < text.Length && text[length] == text[0]) length++;
        return length;
    }

    /// <summary>The length of the longest start that holds only the given characters.</summary>
    public static int CountLeading(this ReadOnlySpan<char> text, SearchValues<char> characters) =>
        text.IndexOfAnyExcept(characters) is >= 0 and var end ? end : text.Length;

    /// <summary>The index of the line feed that ends the line, or the text's length.</summary>
    public static int LineEnd(this string text, int index) => text.IndexOf('\n', index) is >= 0 and var end ? end : text.Length;

    /// <summary>Whether the text starts with a list's marker and a space. The length is the marker's.</summary>
    public static bool StartsWithListMarker(this ReadOnlySpan<char> text, out int length)
    {
        var digits = text.IndexOfAnyExceptInRange('0', '9');
        length = digits + 1;
        return digits is >= 0 and <= 9
            && (digits == 0 ? text[0] is '-' or '+' or '*' : text[digits] is '.' or ')')
            && text[length..] is [' ' or '\t', ..];
    }
}
