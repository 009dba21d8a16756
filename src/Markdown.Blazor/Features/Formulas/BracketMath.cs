using System.Buffers;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.Formulas;

/// <summary>Finds formulas in <c>\(…\)</c>, <c>\[…\]</c> and bare environments. The brackets are also Markdown's escapes.</summary>
internal static class BracketMath
{
    private const string Begin = "\\begin{";

    private const string Environments =
        " align alignat aligned alignedat array Bmatrix bmatrix cases CD darray dcases eqnarray equation flalign gather gathered matrix "
        + "multline pmatrix rcases smallmatrix split Vmatrix vmatrix ";

    private static readonly SearchValues<char> LabelCharacters = SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 ,-\n");

    /// <summary>The opener and closer of the formula that may start the text, or null.</summary>
    public static (string Opener, string Closer)? MarkersOf(ReadOnlySpan<char> text)
    {
        if (text is ['\\', '(', ..]) return ("\\(", "\\)");
        if (text is ['\\', '[', ..]) return ("\\[", "\\]");
        if (!text.StartsWith(Begin)) return null;

        var rest = text[Begin.Length..];
        var length = rest.CountLeading(Characters.Alphanumerics);
        var end = rest[length..] is ['*', ..] ? length + 1 : length;
        if (rest[end..] is not ['}', ..] || !Environments.Contains($" {rest[..length]} ", StringComparison.Ordinal)) return null;
        return ($"{Begin}{rest[..end]}}}", $"\\end{{{rest[..end]}}}");
    }

    public static bool IsEnvironment(string opener) => opener.StartsWith(Begin, StringComparison.Ordinal);

    /// <inheritdoc cref="DollarMath.Find" />
    public static FormulaMatch? Find(ReadOnlySpan<char> before, ReadOnlySpan<char> text, bool mayGrow, out int searched)
    {
        searched = 0;
        if (MarkersOf(text) is not var (opener, closer)) return null;

        var close = searched = FindCloser(text, opener, closer);
        var isOpen = close == text.Length;
        if (isOpen ? !mayGrow : !text[close..].StartsWith(closer)) return null;

        var content = text[opener.Length..close];
        var isAwaited = isOpen && content.TrimEnd('\\').IsBlank();
        if (!isAwaited && !Holds(opener, before, content, isOpen)) return null;

        var length = isOpen ? close : close + closer.Length;
        return new(IsEnvironment(opener) ? ..length : opener.Length..close, length, IsDisplay: opener != "\\(", isOpen);
    }

    /// <summary>Whether content in square brackets is a formula, given that it has its lines to itself.</summary>
    public static bool StandsAlone(ReadOnlySpan<char> content, bool isUnfinished)
    {
        var isLabel = !IsPadded(content) && !content.ContainsAnyExcept(LabelCharacters);
        return !isLabel && !IsFootnoteCall(content) && TexHeuristics.Judge(content, isUnfinished) >= Likeness.Symbols;
    }

    private static bool Holds(string opener, ReadOnlySpan<char> before, ReadOnlySpan<char> content, bool isUnfinished)
    {
        var likeness = TexHeuristics.Judge(isUnfinished ? content.TrimEnd('\\') : content, isUnfinished);
        if (IsEnvironment(opener)) return likeness >= Likeness.Symbols || content.ContainsAny('&', '\\');
        if (opener == "\\(") return likeness >= Likeness.Symbols && !IsPlural(before, content) && !IsAcronym(before, content);
        return !IsFootnoteCall(content) && likeness >= (IsPadded(content) && !isUnfinished ? Likeness.Symbols : Likeness.Equation);
    }

    /// <summary>Nobody pads the words that escaped brackets hold.</summary>
    private static bool IsPadded(ReadOnlySpan<char> content) => content is [' ' or '\n', .., ' ' or '\n'];

    private static bool IsFootnoteCall(ReadOnlySpan<char> content) => content is ['^', ..];

    private static bool IsPlural(ReadOnlySpan<char> before, ReadOnlySpan<char> content) =>
        content is "s" or "es" && before is [.., var last] && char.IsAsciiLetter(last);

    /// <summary>Whether capitals are the initials of the words before them, and so no figure's corners.</summary>
    private static bool IsAcronym(ReadOnlySpan<char> before, ReadOnlySpan<char> content)
    {
        if (content.Length < 2 || content.ContainsAnyExceptInRange('A', 'Z')) return false;

        for (var i = content.Length - 1; i >= 0; i--)
        {
            before = before.TrimEnd(" -\n");
            var start = before.LastIndexOfAnyExcept(Characters.Alphanumerics) + 1;
            if (start == before.Length || char.ToUpperInvariant(before[start]) != content[i]) return false;
            before = before[..start];
        }

        return true;
    }

    /// <summary>The index of the closer, of the next opener of the same kind, or of a backtick.</summary>
    private static int FindCloser(ReadOnlySpan<char> text, string opener, string closer)
    {
        for (var at = opener.Length; at < text.Length; at++)
        {
            if (text[at] == '`') return at;
            if (text[at] != '\\') continue;
            if (text[at..].StartsWith(closer) || text[at..].StartsWith(opener)) return at;
            at++;
        }

        return text.Length;
    }
}
