namespace MarkdownBlazor;

/// <summary>The one stretch in which two texts differ.</summary>
internal readonly record struct TextEdit(int Start, int OldEnd, int NewEnd)
{
    public int Shift => NewEnd - OldEnd;

    public static TextEdit Between(string before, string after)
    {
        var start = before.AsSpan().CommonPrefixLength(after);
        var (oldEnd, newEnd) = (before.Length, after.Length);

        // There is no vectorised search for a common end, so it is compared in ever smaller blocks.
        for (var block = 4096; block > 0; block /= 16)
        {
            while (Math.Min(oldEnd, newEnd) - block >= start && before.AsSpan(oldEnd - block, block).SequenceEqual(after.AsSpan(newEnd - block, block)))
                (oldEnd, newEnd) = (oldEnd - block, newEnd - block);
        }
        return new(start, oldEnd, newEnd);
    }
}
