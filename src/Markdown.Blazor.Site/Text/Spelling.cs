namespace MarkdownBlazor.Site.Text;

/// <summary>How far words are apart. Swapping neighbours counts as one edit, since that is the commonest slip.</summary>
internal static class Spelling
{
    private const int LongestWord = 200;

    /// <summary>The candidate that is likeliest meant, ignoring case, or null if none is near.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates)
    {
        if (word.Length > LongestWord) return null;
        var wanted = word.ToUpperInvariant();
        var allowed = Math.Clamp((word.Length + 1) / 3, 1, 5);
        string? nearest = null;
        string? longer = null;
        foreach (var candidate in candidates)
        {
            if (word.Length > 3 && candidate.Contains(word, StringComparison.OrdinalIgnoreCase)) longer ??= candidate;
            if (Math.Abs(candidate.Length - word.Length) > allowed) continue;
            var distance = Distance(wanted, candidate.ToUpperInvariant(), allowed);
            if (distance > allowed) continue;
            nearest = candidate;
            allowed = distance - 1;
        }
        return nearest ?? longer;
    }

    public static bool IsOneEditApart(ReadOnlySpan<char> left, ReadOnlySpan<char> right)
    {
        if (Math.Abs(left.Length - right.Length) > 1) return false;
        var same = left.CommonPrefixLength(right);
        left = left[same..];
        right = right[same..];
        if (left.Length > right.Length) return left[1..].SequenceEqual(right);
        if (left.Length < right.Length) return right[1..].SequenceEqual(left);
        if (left.IsEmpty) return false;

        var isSwapped = left.Length > 1 && left[0] == right[1] && left[1] == right[0];
        var edited = isSwapped ? 2 : 1;
        return left[edited..].SequenceEqual(right[edited..]);
    }

    /// <summary>The number of edits, or any number above the limit once that is certain.</summary>
    private static int Distance(string left, string right, int limit)
    {
        Span<int> earlier = stackalloc int[right.Length + 1];
        Span<int> previous = stackalloc int[right.Length + 1];
        Span<int> row = stackalloc int[right.Length + 1];
        for (var j = 0; j < row.Length; j++) row[j] = j;

        for (var i = 1; i <= left.Length; i++)
        {
            previous.CopyTo(earlier);
            row.CopyTo(previous);
            row[0] = i;
            var least = i;
            for (var j = 1; j < row.Length; j++)
            {
                var replaced = previous[j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1);
                row[j] = Math.Min(replaced, Math.Min(previous[j], row[j - 1]) + 1);
                var isSwapped = i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1];
                if (isSwapped) row[j] = Math.Min(row[j], earlier[j - 2] + 1);
                least = Math.Min(least, row[j]);
            }
            if (least > limit) return least;
        }
        return row[^1];
    }
}
