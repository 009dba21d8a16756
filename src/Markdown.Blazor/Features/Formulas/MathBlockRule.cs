using System.Text;
using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Features.Formulas;

/// <summary>Opens a <see cref="MathBlock"/> only if its end is in sight, so that a stray marker swallows nothing.</summary>
internal static class MathBlockRule
{
    private const string Dollars = "$$";

    /// <summary>A search for <c>$$</c> ends at the next opener, so only one for <c>\]</c> needs a tight bound.</summary>
    private const int LongestFormula = 100_000, LongestInBrackets = 5_000;

    private const int LongestOpenParagraph = 64;

    public static SyntaxBlock? Open(SyntaxLine line)
    {
        if (line.Text is not (['$', '$', ..] or ['\\', '[', ..]) || line.Text is [_, _, '$', ..]) return null;

        var isDollars = line.Text[0] == '$';
        var closer = isDollars ? Dollars : "\\]";
        var isAlone = line.Text[2..].IsBlank();
        if (isDollars && isAlone && EndsFormulaInText(line.Paragraph)) return null;
        if (ReadAhead(line, closer, isAlone) is not var (content, isClosed)) return null;

        var isCitation = isClosed && content.AsSpan().Trim() is [>= '0' and <= '9'];
        if (!isDollars && !isAlone && (isCitation || !TexHeuristics.IsTex(content))) return null;

        var isGap = isClosed && content.AsSpan().IsBlank() && content.Contains("\n\n", StringComparison.Ordinal);
        if (isGap) return null;

        return new MathBlock(line.Text[..2].ToString(), closer) { IsVerbatim = true, IsOneLine = isClosed && !content.Contains('\n') };
    }

    /// <summary>The text up to a closer that ends its line, or up to the end of a stream. Null if something else comes first.</summary>
    private static (string Content, bool IsClosed)? ReadAhead(SyntaxLine line, string closer, bool isAlone)
    {
        var content = new StringBuilder();
        var longest = closer == Dollars ? LongestFormula : LongestInBrackets;
        var followsBlankLine = false;
        foreach (var next in line.Following.Prepend(line.Rest[2..]))
        {
            var text = next.Text;
            var close = text.IndexOf(closer);
            var inside = close < 0 ? text : text[..close];

            // Only a marker with a line to itself is sure enough to reach past a blank line, and none reaches into code.
            var reachesCode = inside.Contains(isAlone ? "```" : "`", StringComparison.Ordinal);
            var leavesParagraph = followsBlankLine && (!isAlone || inside is ['#', ..]);
            if (reachesCode || leavesParagraph || content.Length + inside.Length > longest) return null;

            followsBlankLine = content.Length > 0 && text.IsEmpty;
            content.Append(inside);
            if (close >= 0) return text[(close + closer.Length)..].IsBlank() ? (content.ToString(), true) : null;

            content.Append('\n');
        }

        return line.IsStreaming ? (content.ToString(), false) : null;
    }

    /// <summary>
    /// A formula that starts in running text may end on a line of its own, which must not pair with the next formula's start.
    /// </summary>
    private static bool EndsFormulaInText(IReadOnlyList<SourceSlice> paragraph)
    {
        if (paragraph.Count > LongestOpenParagraph) return false;

        var markers = 0;
        foreach (var line in paragraph)
        {
            if (!line.Text.Contains('`')) markers += line.Text.Count(Dollars);
        }

        return markers % 2 == 1;
    }
}
