using System.Globalization;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Includes;

/// <summary>Lines by number, such as <c>3-9</c>, <c>1,4-</c> or <c>-20</c>.</summary>
internal sealed record LineRanges(string Ranges) : LinePart
{
    public override IReadOnlyList<int>? Select(string[] lines, out string? problem)
    {
        // Each line is taken once, so that no list of ranges can multiply the file.
        var ranges = new List<(int First, int Last)>();
        foreach (var range in Ranges.Split(',', StringSplitOptions.TrimEntries))
        {
            var ends = range.Split('-', 2, StringSplitOptions.TrimEntries);
            var first = Number(ends[0], 1);
            var last = Number(ends[^1], lines.Length);
            if (range.Length == 0 || first < 1 || last < first || first > lines.Length)
            {
                problem = $"has no lines {Problem.Quote(range)}. It has {lines.Length}, and a range is written as 3-9.";
                return null;
            }
            ranges.Add((first, Math.Min(last, lines.Length)));
        }

        var taken = new List<int>();
        var next = 0;
        foreach (var (first, last) in ranges.OrderBy(range => range.First))
        {
            for (next = Math.Max(next, first - 1); next < last; next++) taken.Add(next);
        }
        problem = null;
        return taken;
    }

    private static int Number(string text, int whenEmpty)
    {
        if (text.Length == 0) return whenEmpty;
        return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : -1;
    }
}
