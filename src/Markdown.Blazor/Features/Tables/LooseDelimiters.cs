using System.Buffers;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.Tables;

/// <summary>A delimiter row under <see cref="Leniency.TableDelimiters"/>.</summary>
internal static class LooseDelimiters
{
    private static readonly SearchValues<char> InRow = SearchValues.Create("|-—–─=+: \t");

    public static bool IsRow(ReadOnlySpan<char> line) =>
        line.Contains('|') && line.ContainsAny("-—–─=") && !line.ContainsAnyExcept(InRow) && !line.StartsWithListMarker(out _);

    public static string?[] Read(ReadOnlySpan<char> line)
    {
        var cells = TableRow.Split(line, []);
        var alignments = new string?[cells.Count];
        for (var i = 0; i < cells.Count; i++)
        {
            alignments[i] = line[cells[i].Start..cells[i].End].Trim(" \t") switch
            {
                [':', _, .., ':'] => "center",
                [':', _, ..] => "left",
                [_, .., ':'] => "right",
                _ => null,
            };
        }

        return alignments;
    }
}
