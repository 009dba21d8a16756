using System.Text;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.Tables;

/// <summary>
/// A pipe in a cell is <c>\|</c>, in code too. In a formula those two characters are TeX's double bar, so there neither changes.
/// </summary>
internal static class CellPipes
{
    private const int LongestCode = 500;

    public static SourceSlice Unescape(SourceSlice cell, MarkdownSyntax syntax)
    {
        if (!cell.Text.Contains("\\|", StringComparison.Ordinal)) return cell;

        var pieces = new List<SourceSlice>();
        var start = 0;
        foreach (var pipe in OutsideFormulas(cell.Text, syntax))
        {
            if (cell.Text[..pipe] is not [.., '\\']) continue;

            pieces.Add(cell[start..(pipe - 1)]);
            start = pipe;
        }

        return SourceSlice.Join("", [.. pieces, cell[start..]]);
    }

    public static string Escape(string cell, MarkdownSyntax syntax)
    {
        if (!cell.Contains('|')) return cell;

        var escaped = new StringBuilder();
        var start = 0;
        foreach (var pipe in OutsideFormulas(cell, syntax))
        {
            escaped.Append(cell.AsSpan(start..pipe)).Append('\\');
            start = pipe;
        }

        return escaped.Append(cell.AsSpan(start)).ToString();
    }

    private static List<int> OutsideFormulas(ReadOnlySpan<char> cell, MarkdownSyntax syntax)
    {
        var pipes = new List<int>();
        var codeEnd = TableBlock.KeepsAllText(syntax.Options) ? 0 : cell.Length;
        for (var at = 0; at < cell.Length; at++)
        {
            var rest = cell[at..];
            if (rest[0] == '|') pipes.Add(at);
            if (at < codeEnd) continue;

            if (syntax.MeasureVerbatim(cell[..at], rest) is > 0 and var length) at += length - 1;
            else if (rest is ['\\', not '|', ..]) at++;
            else if (rest[0] == '$') at += rest.RunLength() - 1;
            else if (rest[0] == '`') codeEnd = at + LengthOfCode(rest);
        }

        return pipes;
    }

    private static int LengthOfCode(ReadOnlySpan<char> text) =>
        Math.Max(text.RunLength(), CodeSpan.FindEnd(text[..Math.Min(text.Length, LongestCode)]));
}
