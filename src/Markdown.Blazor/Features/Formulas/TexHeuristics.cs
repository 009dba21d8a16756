using System.Buffers;

namespace MarkdownBlazor.Features.Formulas;

/// <summary>Tells TeX from prose. The markers alone cannot, since writers and converters also escape brackets around plain words.</summary>
internal static class TexHeuristics
{
    private const string Spaces = " \t\n";
    private const string ShortWords = "an as at be by do go he if in is it me my no of ok on or so to up us we";

    private static readonly SearchValues<char> Operators = SearchValues.Create("^={<>+");
    private static readonly SearchValues<char> Arithmetic = SearchValues.Create("0123456789 .,:-*/()[]|!%\\");

    /// <summary>Whether the text has an operator, a command, or letters that make no word.</summary>
    public static bool IsTex(ReadOnlySpan<char> content)
    {
        content = content.Trim(Spaces);
        return content is [var only] ? char.IsLetterOrDigit(only) : HasNotation(content) || Read(content) == Letters.Symbols;
    }

    public static bool IsPlainWords(ReadOnlySpan<char> content) => !HasNotation(content) && Read(content) == Letters.Words;

    /// <summary>Whether the text is numbers and signs. A year alone is likelier a citation.</summary>
    public static bool IsArithmetic(ReadOnlySpan<char> content) =>
        content.ContainsAnyInRange('0', '9')
        && !content.ContainsAnyExcept(Arithmetic)
        && content is not (['1', '9', _, _] or ['2', '0', _, _]);

    private static bool HasNotation(ReadOnlySpan<char> content)
    {
        for (var i = 0; i < content.Length; i++)
        {
            // C++ is a name, and a backslash before punctuation is Markdown's escape.
            if (content[i..] is ['+', '+', ..]) i++;
            else if (Operators.Contains(content[i]) || (content[i..] is ['\\', var next, ..] && char.IsAsciiLetter(next))) return true;
        }

        return false;
    }

    private static Letters Read(ReadOnlySpan<char> content)
    {
        var found = Letters.None;
        for (var at = 0; at < content.Length; at++)
        {
            var start = at;
            while (at < content.Length && char.IsLetter(content[at])) at++;
            if (at == start) continue;
            if (IsWord(content[..start], content[start..at], content[at..])) return Letters.Words;
            found = Letters.Symbols;
        }

        return found;
    }

    /// <summary>A function's name and a subscript are no words, and an abbreviation is one.</summary>
    private static bool IsWord(ReadOnlySpan<char> before, ReadOnlySpan<char> run, ReadOnlySpan<char> after) =>
        run.ContainsAnyExceptInRange('\0', '\u2E7F') || after is ['.', ..]
        || (after is not ['(', ..]
            && before is not [.., not '\\', '_']
            && (run.Length > 2 || (run.Length == 2 && ShortWords.AsSpan().Contains(run, StringComparison.OrdinalIgnoreCase))));

    private enum Letters
    {
        None,
        Symbols,
        Words,
    }
}
