using System.Globalization;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.Tables;

internal enum CellLineKind
{
    Text,

    /// <summary>Text that starts with what would be a block's marker outside a cell.</summary>
    Sign,

    /// <summary>A heading, its underline, or the attributes of the block before.</summary>
    Block,

    /// <summary>An item or a quote.</summary>
    Container,

    /// <summary>A line of a fenced code block.</summary>
    Code,
}

/// <summary>The text of a cell between two breaks.</summary>
internal readonly record struct CellLine(int Start, int End, CellLineKind Kind)
{
    /// <param name="line">The line, trimmed.</param>
    public static CellLineKind KindOf(ReadOnlySpan<char> line)
    {
        if (IsSign(line)) return CellLineKind.Sign;
        if (line.StartsWithListMarker(out _) || line is ['>', _, ..]) return CellLineKind.Container;

        var isHeading = line is ['#', ..] && line[line.RunLength()..] is [' ', ..];
        var isUnderline = line is ['=' or '-', _, _, ..] && line.RunLength() == line.Length;
        return isHeading || isUnderline || line is ['{', ':', ..] ? CellLineKind.Block : CellLineKind.Text;
    }

    public static ReadOnlySpan<char> FenceOf(ReadOnlySpan<char> line) =>
        line.StartsWith("~~~") || (line.StartsWith("```") && !line[line.RunLength()..].Contains('`')) ? line[..line.RunLength()] : [];

    /// <summary>A lone dash and <c>&gt; 5</c> are values, which is what cells mostly hold.</summary>
    private static bool IsSign(ReadOnlySpan<char> line) =>
        line is "-" or "--" or "+" or "*" or "#" or "=" or ['>', '=', ..]
        || (line is ['>' or '+' or '#', .. var rest] && StartsNumber(rest));

    private static bool StartsNumber(ReadOnlySpan<char> text)
    {
        text = text.TrimStart(' ');
        var hasPrefix = text is [var first, ..]
            && (first is '-' or '−' or '.' or '~' || char.GetUnicodeCategory(first) == UnicodeCategory.CurrencySymbol);
        return text[(hasPrefix ? 1 : 0)..] is [var digit, ..] && char.IsDigit(digit);
    }
}
