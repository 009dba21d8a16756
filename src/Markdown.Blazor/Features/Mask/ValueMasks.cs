using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Mask;

/// <summary>Finds the secrets in structured text such as YAML. The format's own parser says which delimiters share a value.</summary>
internal static class ValueMasks
{
    /// <summary>Unicode's private use area. Each delimiter is replaced by one of these, which tells its number in a parsed value.</summary>
    private const char FirstStandIn = '\uE000', LastStandIn = '\uF8FF';

    public static List<MaskRegion> Find(string text, string delimiter, Func<string, IEnumerable<string>?> readStrings)
    {
        var marks = MaskMarks.InPlain(text, delimiter);
        var values = ValuesOf(text, marks, delimiter.Length, readStrings);
        var lines = new LineIndex(text);
        var regions = new MaskRegions(delimiter);

        // Where the parser has not placed a mark, as in a comment, its line stands for its value.
        var groups = marks.GroupBy(mark => values.TryGetValue(mark, out var value) ? value : -lines.PositionOf(mark).Line);
        var left = regions.PairEach(text, groups);

        // A secret may hold the format's own punctuation, and so span values. Only a name such as Foo::Bar opens none past its line.
        for (var i = 0; i + 1 < left.Count; i++)
        {
            var isInName = left[i] > 0 && char.IsLetterOrDigit(text[left[i] - 1]);
            if (isInName && text.LineEnd(left[i]) < left[i + 1]) continue;

            regions.Add(left[i], left[i + 1]);
            if (!isInName) i++;
        }

        return regions.Found;
    }

    /// <summary>For each mark that the parser finds in a key or a string, the number of that.</summary>
    private static Dictionary<int, int> ValuesOf(string text, List<int> marks, int length, Func<string, IEnumerable<string>?> readStrings)
    {
        var values = new Dictionary<int, int>();
        if (marks.Count > LastStandIn - FirstStandIn) return values;

        var neutral = text.Select(character => IsStandIn(character) ? '_' : character).ToArray();
        for (var i = 0; i < marks.Count; i++) neutral.AsSpan(marks[i], length).Fill((char)(FirstStandIn + i));

        var number = 0;
        foreach (var value in readStrings(new(neutral)) ?? [])
        {
            number++;
            foreach (var standIn in value.Where(character => IsStandIn(character) && character - FirstStandIn < marks.Count))
                values.TryAdd(marks[standIn - FirstStandIn], number);
        }

        return values;
    }

    private static bool IsStandIn(char character) => character is >= FirstStandIn and <= LastStandIn;
}
