using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.Tables;

/// <summary>Cuts the lines of a table at their pipes.</summary>
internal static class TableRow
{
    /// <summary>Fills a list with the cells' places in the line, and returns it.</summary>
    public static List<(int Start, int End)> Split(ReadOnlySpan<char> line, List<(int Start, int End)> cells)
    {
        cells.Clear();
        line = line.TrimEnd(" \t");
        var start = line is ['|', ..] ? 1 : 0;
        for (var at = start; line[at..].IndexOf('|') is >= 0 and var distance; at++)
        {
            at += distance;
            if (at > 0 && line[at - 1] == '\\') continue;
            cells.Add((start, at));
            start = at + 1;
        }
        if (start < line.Length) cells.Add((start, line.Length));
        return cells;
    }

    /// <summary>
    /// Like <see cref="Split"/>, but in a line with too many cells a pipe inside code, a formula, a link or a tag does not cut.
    /// </summary>
    public static List<(int Start, int End)> Fit(
        ReadOnlySpan<char> line, int columns, MarkdownSyntax syntax, List<(int Start, int End)> cells)
    {
        line = line.TrimEnd(" \t");
        if (Split(line, cells).Count <= columns || WholePieces.PipesOutside(line, syntax) is not { } pipes) return cells;

        cells.Clear();
        var start = 0;
        foreach (var pipe in pipes)
        {
            if (pipe > 0) cells.Add((start, pipe));
            start = pipe + 1;
        }

        if (start < line.Length) cells.Add((start, line.Length));
        return cells;
    }

    /// <summary>The <c>align</c> of each column, or null if the line is no delimiter row.</summary>
    public static string?[]? ReadAlignments(ReadOnlySpan<char> line)
    {
        if (line.ContainsAnyExcept("|-: \t") || !line.ContainsAny('|', ':') || line.StartsWithListMarker(out _)) return null;
        var cells = Split(line, []);
        var alignments = new string?[cells.Count];
        for (var i = 0; i < cells.Count; i++)
        {
            var cell = line[cells[i].Start..cells[i].End].Trim(" \t");
            var (isLeft, isRight) = (cell is [':', ..], cell is [_, .., ':']);
            if (cell[(isLeft ? 1 : 0)..^(isRight ? 1 : 0)] is var dashes && (dashes.IsEmpty || dashes.ContainsAnyExcept('-'))) return null;
            alignments[i] = isLeft && isRight ? "center" : isLeft ? "left" : isRight ? "right" : null;
        }
        return cells.Count > 0 ? alignments : null;
    }
}
