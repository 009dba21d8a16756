using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;
using MarkdownBlazor.Writing.Markdown.Blocks;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Features.Formulas;

/// <summary>Writes formulas back. In running text their spelling depends on their neighbours.</summary>
internal static class MathWriting
{
    public static NodeSpelling? SpellBlock(ParentNode node)
    {
        if (node is not ElementNode { Construct: Construct.Math }) return null;

        var tex = NodeText.Of(node.Children).Trim(' ', '\t', '\n');
        var lines = tex.Length > 0 ? tex + '\n' : "";
        return NodeSpelling.Leaf(tex.Contains("$$", StringComparison.Ordinal) ? $"\\[\n{lines}\\]" : $"$$\n{lines}$$");
    }

    public static void Configure(WritingRules rules)
    {
        rules.Restorers.Add(MarkDisplay);
        rules.Pieces.Add((element, hasLines) =>
            element.Construct is Construct.InlineMath or Construct.Math && rules.CanAttach(element, element.Attributes)
                ? Inline(element, hasLines)
                : null);
        rules.Respellers.Add(Settle);
        rules.LineMarkers.Add(static line => line[0] == '$' && line.RunLength() == 2 ? 2 : 0);
        rules.LateEscapes.Add(MathEscapes.Apply);
    }

    /// <summary>The class that tells a display from other formulas in text is the library's, and goes with the others.</summary>
    private static ElementNode MarkDisplay(ElementNode element) =>
        element.Construct == Construct.InlineMath
        && element.GetAttribute("class")?.Contains("md-math-display", StringComparison.Ordinal) == true
            ? element with { Info = new Display() }
            : element;

    private static Piece Formula(string markup, string fallback = "") =>
        new(PieceKind.Markup, markup) { Construct = Construct.InlineMath, Fallback = fallback };

    /// <summary>The formula between dollars, or null if it is empty.</summary>
    private static Piece? Inline(ElementNode formula, bool hasLines)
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
            (formula.Info is Display || formula.Construct == Construct.Math, AttributeSyntax.InBraces(formula.Attributes));
        var dollars = $"$`{tex}`$";
        if (isDisplay && Reads($"$${tex}$$")) dollars = $"$${tex}$$";
        else if (Reads($"${tex}$")) dollars = $"${tex}$";

        var takesParentheses = !isDisplay && InlineMath.MeasureBrackets("", $"\\({tex}\\)") == tex.Length + 4 && !MayBeAside(tex);
        return Formula(dollars + braces, takesParentheses ? $"\\({tex}\\){braces}" : "");
    }

    /// <summary>Respells the formulas whose neighbours would make their dollars text, or make them a block.</summary>
    private static void Settle(List<Piece> pieces, bool hasLines)
    {
        for (var i = 0; i < pieces.Count; i++)
        {
            if (pieces[i].Construct != Construct.InlineMath) continue;
            var (formula, before, after) = (pieces[i], i == 0 ? null : pieces[i - 1], i + 1 == pieces.Count ? null : pieces[i + 1]);
            var isSpoiltBefore = before is not null
                && (char.IsAsciiLetterOrDigit(before.Text[^1]) || before is { Construct: Construct.InlineMath, Text: [.., '$'] });
            var isSpoiltAfter = after is not null && (char.IsAsciiLetterOrDigit(after.Text[0]) || after.Text[0] is '_' or '(' or '{')
                && formula.Text[^1] == '$';
            var becomesBlock = hasLines
                && formula.Text is ['$', '$', .., '$']
                && before is null or { Kind: PieceKind.LineEnd }
                && after is null or { Text: "\n" };
            if (!isSpoiltBefore && !isSpoiltAfter && !becomesBlock) continue;

            if (formula.Fallback.Length > 0) formula.FallBack();
            else
            {
                var lead = isSpoiltBefore ? HtmlRun.Nothing : "";
                var tail = isSpoiltAfter || becomesBlock ? HtmlRun.Nothing : "";
                pieces[i] = Formula(lead + formula.Text + tail);
            }
        }
    }

    private static bool Reads(string formula) => InlineMath.MeasureDollars("", formula) == formula.Length;

    /// <summary>After the right words these are a plural's ending or an acronym.</summary>
    private static bool MayBeAside(string tex) =>
        tex is "s" or "es" || (tex.Length > 1 && !tex.AsSpan().ContainsAnyExceptInRange('A', 'Z'));

    private sealed record Display : NodeInfo;
}
