namespace MarkdownBlazor.Documents;

/// <summary>The pieces that must be read again, by their indexes.</summary>
/// <param name="First">The first of those that the change lies in.</param>
/// <param name="End">The index after the last of them.</param>
/// <param name="Onlookers">The earlier ones that have looked ahead into it, in order.</param>
internal readonly record struct Touched(int First, int End, List<int>? Onlookers = null)
{
    public int Earliest => Onlookers is [var first, ..] ? first : First;

    public bool Overlaps(int start, int end)
    {
        if (start < End && end > First) return true;
        if (Onlookers is null) return false;

        var found = Onlookers.BinarySearch(start);
        var next = found >= 0 ? found : ~found;
        return next < Onlookers.Count && Onlookers[next] < end;
    }
}
