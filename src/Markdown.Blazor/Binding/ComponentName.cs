using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Binding;

/// <summary>Names of components, parameters and enum values, which ignore case and hyphens.</summary>
internal sealed class ComponentName : IEqualityComparer<string>
{
    private const int LongestSuggested = 64;

    public static ComponentName Comparer { get; } = new();

    public static bool IsValid(string name) =>
        name.Length > 0 && char.IsLetter(name[0]) && name.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.') && name[^1] != '.';

    public static bool IsMixedCase(string name) => name.AsSpan().ContainsAnyInRange('a', 'z') && name.AsSpan().ContainsAnyInRange('A', 'Z');

    /// <summary>Whether the tag is an HTML name written as HTML is, all in one case.</summary>
    public static bool IsHtmlSpelling(string name) =>
        HtmlTag.IsHtmlName(name) || (!IsMixedCase(name) && HtmlTag.IsHtmlName(name.ToLowerInvariant()));

    public static bool IsPrefix(string prefix, string name) => Fold(name).StartsWith(Fold(prefix), StringComparison.Ordinal);

    /// <summary>A sentence that names the nearest candidate, with a space before it, or nothing if none is near.</summary>
    public static string Suggest(string name, IEnumerable<string> candidates) =>
        FindNearest(name, candidates) is { } nearest ? $" Did you mean '{nearest}'?" : "";

    /// <summary>The candidate that the name is most likely a slip for, if any is near.</summary>
    public static string? FindNearest(string name, IEnumerable<string> candidates)
    {
        if (name.Length > LongestSuggested) return null;
        var (folded, nearest, least) = (Fold(name), (string?)null, Math.Max(1, (name.Length + 1) / 3) + 1);
        foreach (var candidate in candidates)
        {
            if (Math.Abs(candidate.Length - name.Length) <= least + 2
                && Distance(folded, Fold(candidate)) is var distance
                && distance < least)
            {
                (nearest, least) = (candidate, distance);
            }
        }
        return nearest;
    }

    public bool Equals(string? x, string? y) =>
        x == y || (x is not null && y is not null && string.Equals(Unhyphenate(x), Unhyphenate(y), StringComparison.OrdinalIgnoreCase));

    public int GetHashCode(string obj) => Unhyphenate(obj).GetHashCode(StringComparison.OrdinalIgnoreCase);

    public static string Unhyphenate(string name) => name.Replace("-", "", StringComparison.Ordinal);

    private static string Fold(string name) => Unhyphenate(name).ToUpperInvariant();

    /// <summary>Edits between two words. Swapping neighbours counts as one, since that is the commonest slip.</summary>
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0 ? i + j
                    : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }
        return cost[a.Length, b.Length];
    }
}
