using MarkdownBlazor.Features.Formulas;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown.Blocks;

namespace MarkdownBlazor.Writing.Markdown.Inlines;

/// <summary>Formulas in running text.</summary>
internal static class MathSyntax
{
    /// <summary>The formula between dollars, or null if it is empty.</summary>
    public static Piece? Inline(ElementNode formula, bool hasLines)
    {
        var lines = NodeText.Of(formula.Children)
            .Split('\n', '\r')
            .Select(line => line.Trim(' ', '\t'))
            .Where(line => line.Length > 0)
            .ToArray();
        if (lines.Length == 0) return null;

        // An indented line starts no block, and a paragraph drops the indent.
        var tex = lines[0]
            + string.Concat(lines.Skip(1).Select(line => (!hasLines ? " " : char.IsLetter(line[0]) ? "\n" : "\n    ") + line));
        var (isDisplay, braces) =
            (formula.Info is AuthoredTree.DisplayMath || formula.Construct == Construct.Math, AttributeSyntax.InBraces(formula.Attributes));
        var dollars = isDisplay && IsClosedByDollar(WithoutInnerDollars(tex)) ? $"$${tex}$$"
            : IsClosedByDollar(tex) ? $"${tex}$"
            : $"$`{tex}`$";
        var takesParentheses = !isDisplay
            && TexHeuristics.IsTex(tex)
            && !tex.Contains('`')
            && !tex.Contains("\\(", StringComparison.Ordinal)
            && !tex.Contains("\\)", StringComparison.Ordinal)
            && !tex.EndsWith('\\');
        return new(PieceKind.Math, dollars + braces) { Fallback = takesParentheses ? $"\\({tex}\\){braces}" : "" };
    }

    /// <summary>Respells the formulas whose neighbours would make their dollars text, or make them a block.</summary>
    public static void Settle(List<Piece> pieces, bool hasLines)
    {
        for (var i = 0; i < pieces.Count; i++)
        {
            if (pieces[i].Kind != PieceKind.Math) continue;
            var (formula, before, after) = (pieces[i], i == 0 ? null : pieces[i - 1], i + 1 == pieces.Count ? null : pieces[i + 1]);
            var isSpoiltBefore = before is not null
                && (char.IsAsciiLetterOrDigit(before.Text[^1]) || before is { Kind: PieceKind.Math, Text: [.., '$'] });
            var isSpoiltAfter = after is not null && char.IsAsciiLetterOrDigit(after.Text[0]) && formula.Text[^1] == '$';
            var becomesBlock = hasLines
                && formula.Text is ['$', '$', .., '$']
                && before is null or { Kind: PieceKind.LineEnd }
                && after is null or { Text: "\n" };
            if (!isSpoiltBefore && !isSpoiltAfter && !becomesBlock) continue;

            if (formula.Fallback.Length > 0) formula.FallBack();
            else
            {
                pieces[i] = new(
                    PieceKind.Math,
                    string.Concat(
                        isSpoiltBefore ? HtmlRun.Nothing : "", formula.Text, isSpoiltAfter || becomesBlock ? HtmlRun.Nothing : ""));
            }
        }
    }

    /// <summary>Between two dollars on each side, a single one is part of the formula unless it touches them.</summary>
    private static string WithoutInnerDollars(string tex) =>
        tex[0] == '$' || tex[^1] == '$' || tex.Contains("$$", StringComparison.Ordinal) ? tex : tex.Replace('$', ' ');

    private static bool IsClosedByDollar(string tex)
    {
        for (var i = 0; i < tex.Length; i++)
        {
            if (tex[i] is '$' or '`' || (tex[i] == '\\' && ++i == tex.Length)) return false;
        }

        return true;
    }
}
