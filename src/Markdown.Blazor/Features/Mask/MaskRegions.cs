namespace MarkdownBlazor.Features.Mask;

/// <summary>A secret with its delimiters. One at the end of a stream may lack the second.</summary>
internal readonly record struct MaskRegion(int Start, int End, bool IsClosed);

/// <summary>Pairs the delimiters of one text. A mark is the index of a delimiter.</summary>
internal sealed class MaskRegions(string delimiter)
{
    /// <summary>The secrets so far. They may overlap.</summary>
    public List<MaskRegion> Found { get; } = [];

    /// <summary>Pairs marks among themselves, and returns the one that is left without a partner.</summary>
    /// <param name="text">The text.</param>
    /// <param name="marks">The marks, in order.</param>
    /// <param name="isOpen">Whether a stream may add to the text. All that could then turn out secret is masked.</param>
    /// <param name="strayBacktick">Where a code span may yet start in such a stream, which would hide the marks after it.</param>
    public int? Pair(ReadOnlySpan<char> text, List<int> marks, bool isOpen = false, int strayBacktick = -1)
    {
        var depth = 0;
        var opener = 0;
        for (var i = 0; i < marks.Count; i++)
        {
            var mayBecomeCode = isOpen && depth > 0 && strayBacktick > marks[opener] && strayBacktick < marks[i];
            if (mayBecomeCode) break;

            if (depth == 0) opener = i;
            depth += depth == 0 || OpensNested(text, marks[i], isOpen) ? 1 : -1;
            if (depth == 0) Add(marks[opener], marks[i]);
        }

        if (depth == 0) return null;
        if (isOpen)
        {
            Found.Add(new(marks[opener], text.Length, IsClosed: false));
            return null;
        }

        // The nesting does not balance, so the rest pairs from left to right.
        for (; opener + 1 < marks.Count; opener += 2) Add(marks[opener], marks[opener + 1]);
        return opener < marks.Count ? marks[opener] : null;
    }

    /// <summary>Pairs the marks of each group, such as a cell, and returns those that are left, in order.</summary>
    public List<int> PairEach(ReadOnlySpan<char> text, IEnumerable<IEnumerable<int>> groups)
    {
        var left = new List<int>();
        foreach (var group in groups)
        {
            if (Pair(text, [.. group]) is { } single) left.Add(single);
        }

        left.Sort();
        return left;
    }

    public void Add(int opener, int closer) => Found.Add(new(opener, closer + delimiter.Length, IsClosed: true));

    private bool OpensNested(ReadOnlySpan<char> text, int mark, bool isOpen)
    {
        var end = mark + delimiter.Length;
        var touchesNext = end < text.Length ? !char.IsWhiteSpace(text[end]) : isOpen;
        return char.IsWhiteSpace(text[mark - 1]) && touchesNext;
    }
}
