using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.Formulas;

/// <summary>How much a text looks like TeX. The less sure a pair of markers is, the more its content must show.</summary>
internal enum Likeness
{
    /// <summary>Words that nothing ties into a formula.</summary>
    Prose,

    /// <summary>One word, a year or bare punctuation.</summary>
    Unclear,

    /// <summary>Letters and numbers that make no word, or operators among words: <c>f(x)</c>, <c>3.14</c>, <c>area = 5</c>.</summary>
    Symbols,

    /// <summary>Operators between symbols, and nothing else: <c>t = 4</c>.</summary>
    Equation,

    /// <summary>A subscript or superscript: <c>x^2</c>.</summary>
    Script,

    /// <summary>A command: <c>\pi</c>.</summary>
    Command,
}

/// <summary>
/// The one judgement of what stands between markers, since people also write dollars and escape brackets around plain words.
/// </summary>
internal static class TexHeuristics
{
    private const string Spaces = " \t\n";

    /// <summary>Fewer words than this may be a formula's own, as in <c>x > 0 and y > 0</c>.</summary>
    private const int Sentence = 3;

    /// <param name="content">The text between the markers.</param>
    /// <param name="isUnfinished">Whether more may follow, so that it need not end as a formula does.</param>
    public static Likeness Judge(ReadOnlySpan<char> content, bool isUnfinished = false)
    {
        content = content.Trim(Spaces);
        if (content.IsEmpty) return Likeness.Prose;
        if (content is [var only]) return OfOneCharacter(only);

        var count = TexCount.Of(content);
        var notation = count.Commands + count.Scripts + count.Operators;
        var isBroken = StartsInMidSentence(content) || (!isUnfinished && EndsInMidSentence(content));
        if (count.Commands > count.LooseWords) return isBroken ? Likeness.Symbols : Likeness.Command;
        if (count.Commands == 0 && (isBroken || count.HasCjk)) return notation > 0 && !isBroken ? Likeness.Symbols : Likeness.Prose;
        if (count.LooseWords > 0) return AmongWords(content, count, notation, isUnfinished);

        var lacksOperand = LacksLeftOperand(content) || (!isUnfinished && LacksRightOperand(content));
        if (count.Scripts > 0 && count.Words <= count.Operators && !lacksOperand) return Likeness.Script;
        if (count.Operators > 0) return count.Words == 0 && count.Operands > 0 && !lacksOperand ? Likeness.Equation : Likeness.Symbols;
        return count.Words > 0 || count.Operands == 0 || IsYear(content) ? Likeness.Unclear : Likeness.Symbols;
    }

    private static Likeness OfOneCharacter(char only)
    {
        if (Characters.IsCjk(only) || Characters.IsCjkPunctuation(only)) return Likeness.Prose;
        return char.IsLetterOrDigit(only) || only is '<' or '>' or '=' or '+' or '-' ? Likeness.Symbols : Likeness.Unclear;
    }

    private static Likeness AmongWords(ReadOnlySpan<char> content, TexCount count, int notation, bool isUnfinished)
    {
        if (notation == 0) return content.ContainsAny(Spaces) ? Likeness.Prose : Likeness.Unclear;

        var isSentence = count.LooseWords >= Sentence && count.LooseWords > notation && count.Commands == 0;
        return isSentence || isUnfinished ? Likeness.Prose : Likeness.Symbols;
    }

    /// <summary>The marker before it then belongs to something else, as in <c>($)</c>, <c>**$**</c> and <c>$/kg</c>.</summary>
    private static bool StartsInMidSentence(ReadOnlySpan<char> content) =>
        content[0] is ')' or '/' or ',' or ';' or '"' or '”' or '’' or '»'
        || content is ['*', '*' or ' ', ..]
        || (content[0] == '\'' && content.ContainsAny(Spaces))
        || Characters.IsCjkPunctuation(content[0]);

    private static bool EndsInMidSentence(ReadOnlySpan<char> content)
    {
        // TeX has \( and \/, and brackets that \left and \right make large.
        if (content[^2] == '\\' || content.EndsWith("left(") || content.EndsWith("right(")) return false;
        return content[^1] is '(' or '{' or '（' or '/' or '“' or '‘' or '«' or '「' || content is [.., ' ', '"' or '\''];
    }

    private static bool LacksLeftOperand(ReadOnlySpan<char> content) =>
        content is ['=' or '<' or '>', ..] or ['+' or '-' or '|', ' ', ..] or ['-', '-', ..];

    private static bool LacksRightOperand(ReadOnlySpan<char> content) =>
        content is [.., not ('^' or '_' or '\\'), '=' or '<' or '>' or '+' or '-' or '*' or ':' or ';' or '&' or '^' or '_'];

    /// <summary>A year alone is likelier a citation.</summary>
    private static bool IsYear(ReadOnlySpan<char> content) =>
        content is ['1', '9', _, _] or ['2', '0', _, _] && !content.ContainsAnyExceptInRange('0', '9');
}
