namespace MarkdownBlazor;

/// <summary>Formulas in running text.</summary>
internal static class MathSyntax
{
    /// <summary>The formula between dollars, or null if it is empty.</summary>
    public static Piece? Inline(ElementNode formula, bool hasLines)
    {
        var lines = NodeText.Of(formula.Children).Split('\n', '\r').Select(line => line.Trim(' ', '\t')).Where(line => line.Length > 0).ToArray();
        if (lines.Length == 0) return null;

        // An indented line starts no block, and a paragraph drops the indent.
        var tex = lines[0] + string.Concat(lines.Skip(1).Select(line => (!hasLines ? " " : char.IsLetter(line[0]) ? "\n" : "\n    ") + line));
        var (isDisplay, braces) = (formula.Info is AuthoredTree.DisplayMath || formula.Construct == Construct.Math, AttributeSyntax.InBraces(formula.Attributes));
        var dollars = !IsClosedByDollar(tex) ? $"$`{tex}`$" : isDisplay ? $"$${tex}$$" : $"${tex}$";
        var takesParentheses = !isDisplay && InlineMath.IsTex(tex) && !tex.Contains('`') && !tex.Contains("\\(", StringComparison.Ordinal) && !tex.Contains("\\)", StringComparison.Ordinal) && !tex.EndsWith('\\');
        return new(PieceKind.Math, dollars + braces) { Fallback = takesParentheses ? $"\\({tex}\\){braces}" : $"<!---->{dollars}{braces}<!---->" };
    }

    /// <summary>Respells the formulas whose neighbours would make their dollars text.</summary>
    public static void Settle(List<Piece> pieces)
    {
        for (var i = 0; i < pieces.Count; i++)
        {
            if (pieces[i].Kind != PieceKind.Math) continue;
            var isSpoiltBefore = i > 0 && (char.IsAsciiLetterOrDigit(pieces[i - 1].Text[^1]) || pieces[i - 1] is { Kind: PieceKind.Math, Text: [.., '$'] });
            var isSpoiltAfter = i + 1 < pieces.Count && char.IsAsciiLetterOrDigit(pieces[i + 1].Text[0]) && pieces[i].Text[^1] == '$';
            if (!isSpoiltBefore && !isSpoiltAfter) continue;

            // A comment at the start of a line would open a block of HTML, and is only needed on the spoilt side.
            var fallback = pieces[i].Fallback;
            pieces[i] = new(PieceKind.Markup, fallback[0] == '\\' ? fallback : fallback[(isSpoiltBefore ? 0 : "<!---->".Length)..^(isSpoiltAfter ? 0 : "<!---->".Length)]);
        }
    }

    private static bool IsClosedByDollar(string tex)
    {
        for (var i = 0; i < tex.Length; i++)
        {
            if (tex[i] is '$' or '`' || (tex[i] == '\\' && ++i == tex.Length)) return false;
        }

        return true;
    }
}
