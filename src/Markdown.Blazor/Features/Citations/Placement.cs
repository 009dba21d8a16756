using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Features.Citations;

/// <summary>Where a cited range ends. It is a line and a column, which hold whatever line ends the text was given with.</summary>
internal sealed class Placement(int number, SourcePosition position)
{
    public int Number => number;

    public SourcePosition Position => position;

    /// <summary>A range that the text has not reached has no placement yet.</summary>
    public static List<Placement> Find(IReadOnlyList<Citation> citations, string text)
    {
        var found = new List<Placement>();
        for (var i = 0; i < citations.Count; i++)
        {
            var number = citations[i].Number ?? i + 1;
            foreach (var range in citations[i].Ranges)
            {
                if (range.End <= 0 || range.End > text.Length) continue;

                var before = text.AsSpan(0, range.End).TrimEnd().TrimStart('\uFEFF');
                var isCitedAlready = text.AsSpan(range.End).TrimStart(' ').StartsWith($"[{number}]") || before.EndsWith($"[{number}]");
                var placement = new Placement(number, EndOf(before));
                if (!isCitedAlready && !found.Exists(placement.SameAs)) found.Add(placement);
            }
        }

        return found;
    }

    public bool SameAs(Placement other) => number == other.Number && position == other.Position;

    public bool IsAfter(SourcePosition other) =>
        position.Line > other.Line || (position.Line == other.Line && position.Column > other.Column);

    private static SourcePosition EndOf(ReadOnlySpan<char> text)
    {
        var lineEnds = text.Count('\n') + text.Count('\r') - text.Count("\r\n");
        return new(lineEnds + 1, text.Length - text.LastIndexOfAny('\r', '\n'));
    }
}
