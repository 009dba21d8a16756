using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.Formulas;

/// <summary>What a text holds that speaks for a formula or for prose. Letters in braces are a command's, and are not counted.</summary>
internal struct TexCount
{
    private const string ShortWords = " an as at be by do go he if in is it me my no of ok on or so to up us we ";
    private const string Functions = " sin cos tan cot sec csc sinh cosh tanh log exp lim max min det dim gcd lcm mod arg abc xyz ";

    /// <summary>The most capitals in a row that are still the corners of a figure, unless they follow the alphabet.</summary>
    private const int MostCorners = 4;

    public int Commands { get; private set; }

    public int Scripts { get; private set; }

    public int Operators { get; private set; }

    /// <summary>Digits, and runs of letters that are no words.</summary>
    public int Operands { get; private set; }

    public int Words { get; private set; }

    /// <summary>The words that no operator ties to a neighbour.</summary>
    public int LooseWords { get; private set; }

    public bool HasCjk { get; private set; }

    public static TexCount Of(ReadOnlySpan<char> text)
    {
        var count = default(TexCount);
        var braces = 0;
        for (var at = 0; at < text.Length;)
        {
            if (text[at] == '{') braces++;
            if (text[at] == '}' && braces > 0) braces--;

            var letters = LettersAt(text, at);
            if (letters > 0 && braces == 0) count.AddLetters(text[..at], text.Slice(at, letters), text[(at + letters)..]);
            else if (letters > 0) count.Operands++;

            at += letters > 0 ? letters : count.AddSign(text, at);
        }

        return count;
    }

    private static int LettersAt(ReadOnlySpan<char> text, int start)
    {
        var end = start;
        while (end < text.Length && char.IsLetter(text[end]) && !Characters.IsCjk(text[end])) end++;
        return end - start;
    }

    /// <summary>A function's name, a subscript and the corners of a figure are no words, and an abbreviation is one.</summary>
    private static bool IsWord(ReadOnlySpan<char> before, ReadOnlySpan<char> run, ReadOnlySpan<char> after)
    {
        if (after is ['.', var next, ..] && char.IsLetter(next)) return true;
        if (run.Length == 1 || after is ['(', ..] || before is [.., not '\\', '_' or '^']) return false;
        if (!run.ContainsAnyExceptInRange('A', 'Z')) return run.Length > MostCorners && !FollowsAlphabet(run);
        return run.Length == 2 ? IsListed(ShortWords, run) : !IsListed(Functions, run);
    }

    private static bool FollowsAlphabet(ReadOnlySpan<char> run) => "ABCDEFGHIJKLMNOPQRSTUVWXYZ".AsSpan().IndexOf(run) >= 0;

    private static bool IsListed(string words, ReadOnlySpan<char> run) =>
        run.Length <= "sinh".Length && words.Contains($" {run} ", StringComparison.OrdinalIgnoreCase);

    private static bool IsTied(ReadOnlySpan<char> before, ReadOnlySpan<char> after) =>
        before.TrimEnd(' ') is [.., '=' or '+' or '*' or '<' or '>' or '^']
        || after is ['^', ..] or ['_', ..]
        || after.TrimStart(' ') is ['=' or '+' or '*' or '<' or '>', not '+', ..] or ['='];

    /// <summary>A name such as <c>_GET</c> or <c>max_users</c> has more than one letter after its underscore.</summary>
    private static bool IsScript(ReadOnlySpan<char> text, int at) =>
        text[(at + 1)..] is ['{' or '\\' or '-' or '+' or '*' or (>= '0' and <= '9'), ..]
        || LettersAt(text, at + 1) == 1
        || (text[(at + 1)..] is [var next, ..] && Characters.IsCjk(next))
        || (text[at] == '^' && text[(at + 1)..] is ['(', ..]);

    private void AddLetters(ReadOnlySpan<char> before, ReadOnlySpan<char> run, ReadOnlySpan<char> after)
    {
        if (!IsWord(before, run, after))
        {
            Operands++;
            return;
        }

        Words++;
        if (!IsTied(before, after)) LooseWords++;
    }

    /// <summary>Returns the sign's length.</summary>
    private int AddSign(ReadOnlySpan<char> text, int at)
    {
        switch (text[at..])
        {
            // One letter is likelier a regular expression's class, and most punctuation Markdown's escape.
            case ['\\', ..]:
                var name = LettersAt(text, at + 1);
                if (name > 1 || text[at..] is [_, '%' or ',', ..]) Commands++;
                return 1 + Math.Max(1, name);

            // C++ is a name.
            case ['+', '+', ..]:
                return 2;

            case ['^' or '_', ..] when IsScript(text, at):
                Scripts++;
                return 1;

            case ['=' or '<' or '>' or '+' or '^' or '±' or '×' or '÷' or (>= '\u2200' and <= '\u22FF'), ..]:
                Operators++;
                return 1;

            default:
                if (char.IsAsciiDigit(text[at])) Operands++;
                HasCjk |= Characters.IsCjk(text[at]) || Characters.IsCjkPunctuation(text[at]);
                return 1;
        }
    }
}
