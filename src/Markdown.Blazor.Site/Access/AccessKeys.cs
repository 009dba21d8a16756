using System.Buffers;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Access;

/// <summary>Reads the rules in front matter. Whatever looks like one and cannot be read closes the page.</summary>
internal static class AccessKeys
{
    private static readonly string[] Names = ["roles", "role", "policy", "policies", "authorize", "authorise"];

    /// <summary>What is left of a list or a string that was read as plain text after a slip.</summary>
    private static readonly SearchValues<char> Leftovers = SearchValues.Create("[]{}\"'\n");

    /// <summary>The rule of one entry, which is none for a key that is no rule's.</summary>
    /// <returns>Null if the entry cannot be read.</returns>
    public static AccessRule[]? Read(string key, object? value) => key.ToLowerInvariant() switch
    {
        "roles" or "role" => NamesIn(value) is { } roles ? [AccessRule.AnyRole(roles)] : null,
        "policy" or "policies" => NamesIn(value)?.Select(AccessRule.Policy).ToArray(),
        "authorize" or "authorise" when value is bool isNeeded => isNeeded ? [AccessRule.SignedIn] : [],
        _ => IsRule(key) ? null : [],
    };

    /// <summary>Whether a key is a rule's, or one with a letter dropped, added or swapped. Changing one gives other words: rules.</summary>
    public static bool IsRule(string key)
    {
        var lower = key.ToLowerInvariant();
        return Array.Exists(Names, name => name == lower || (name != "role" && IsSlipFor(name, lower)));
    }

    private static bool IsSlipFor(string name, string key) =>
        Spelling.IsOneEditApart(name, key) && (name.Length != key.Length || name.Order().SequenceEqual(key.Order()));

    private static string[]? NamesIn(object? value)
    {
        var items = value is IEnumerable<object?> list ? list.ToArray() : [value];
        if (items.Length == 0 || !Array.TrueForAll(items, item => item is string)) return null;
        var names = string.Join(',', items).Split(',', StringSplitOptions.TrimEntries);
        return Array.Exists(names, name => name.Length == 0 || name.AsSpan().ContainsAny(Leftovers)) ? null : names;
    }
}
