namespace MarkdownBlazor.Rendering.Layouts;

/// <summary>
/// Markup and text frames have no keys, so Blazor tells them apart by their sequence numbers alone. Where siblings include markup,
/// each of those gets a number that it keeps, and the numbers rise. The diff is then a plain merge, which leaves every kept frame alone.
/// </summary>
internal static class FrameOrder
{
    /// <summary>The room for later insertions. Where it runs out, a neighbour's DOM is made anew, and is still right.</summary>
    private const int Spacing = 4096;

    /// <summary>Numbers the entries that are new, evenly between their neighbours.</summary>
    public static void Assign(ReadOnlySpan<Placed> entries)
    {
        var previous = 0;
        while (!entries.IsEmpty)
        {
            var (length, waiting) = (0, 0);
            for (; length < entries.Length && entries[length].Sequence == 0; length++)
            {
                if (!entries[length].TakesKey) waiting++;
            }

            var next = length < entries.Length ? entries[length].Sequence : int.MaxValue;
            var step = Math.Clamp((next - previous) / (waiting + 1), 1, Spacing);
            foreach (var entry in entries[..length])
            {
                if (entry.TakesKey) continue;
                previous += step;
                entry.Sequence = previous;
            }

            previous = next;
            entries = entries[Math.Min(length + 1, entries.Length)..];
        }
    }
}
