using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Formulas;

/// <summary>Formulas in running text.</summary>
internal static class InlineMath
{
    /// <summary>Each kind of opener may search the same text once, which is far less work than parsing it.</summary>
    private const int SearchedPerUnit = 8;

    public static bool MatchDollars(InlineReader reader)
    {
        if (DollarMath.Find(reader.Before, reader.Rest, reader.MayGrow) is { } formula) return Add(reader, formula);

        var marker = reader.Rest.RunLength();
        var mayOpen = marker <= 2 && !char.IsAsciiLetterOrDigit(reader.Peek(-1));
        var content = reader.Rest[marker..];
        var isAwaited = content is "\\" || (content.IsEmpty && (marker == 2 || reader.IsCutAt(marker)));
        return (mayOpen && isAwaited && reader.HoldBack()) || reader.Skip(marker);
    }

    public static bool MatchBrackets(InlineReader reader)
    {
        if (BracketMath.Find(reader.Before, reader.Rest, reader.MayGrow, out var searched) is { } formula) return Add(reader, formula);

        reader.Spend(searched / SearchedPerUnit);
        return false;
    }

    public static int MeasureDollars(ReadOnlySpan<char> before, ReadOnlySpan<char> text) =>
        DollarMath.Find(before, text, mayGrow: false)?.Length ?? 0;

    public static int MeasureBrackets(ReadOnlySpan<char> before, ReadOnlySpan<char> text) =>
        BracketMath.Find(before, text, mayGrow: false, out _)?.Length ?? 0;

    private static bool Add(InlineReader reader, FormulaMatch formula)
    {
        var tex = reader.Rest[formula.Tex];
        if (formula.IsUnfinished) tex = tex.TrimEnd('\\');
        if (formula.IsUnfinished && tex.IsBlank()) return reader.HoldBack();

        var span = reader.SpanOf(0, formula.Length);
        return reader.Add(MathPlugin.Formula(HtmlTag.Span, formula.IsDisplay, tex, span, formula.IsUnfinished), formula.Length);
    }
}
