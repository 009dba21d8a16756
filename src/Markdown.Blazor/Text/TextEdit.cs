namespace MarkdownBlazor.Text;

/// <summary>The one stretch in which two texts differ.</summary>
internal readonly record struct TextEdit(int Start, int OldEnd, int NewEnd)
{
    private const int LargestBlock = 4096;

    public int Shift => NewEnd - OldEnd;

    /// <summary>
    /// Compares whole blocks, which is faster than searching for the first difference. For the last there is no such search.
    /// </summary>
    public static TextEdit Between(string before, string after)
    {
        var (start, oldEnd, newEnd) = (0, before.Length, after.Length);
        while (Fits(LargestBlock) && AreEqual(start, start, LargestBlock)) start += LargestBlock;
        start += before.AsSpan(start).CommonPrefixLength(after.AsSpan(start));

        for (var block = LargestBlock; block > 0; block /= 16)
        {
            while (Fits(block) && AreEqual(oldEnd - block, newEnd - block, block)) (oldEnd, newEnd) = (oldEnd - block, newEnd - block);
        }
        return new(start, oldEnd, newEnd);

        bool Fits(int length) => start + length <= Math.Min(oldEnd, newEnd);
        bool AreEqual(int oldStart, int newStart, int length) =>
            before.AsSpan(oldStart, length).SequenceEqual(after.AsSpan(newStart, length));
    }
}
