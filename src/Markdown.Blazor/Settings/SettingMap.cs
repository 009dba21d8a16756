namespace MarkdownBlazor.Settings;

/// <summary>A map that compares by content, so that the record which holds it does too. Keys ignore case, as in configuration.</summary>
internal sealed class SettingMap<TValue>(params IEnumerable<KeyValuePair<string, TValue>> items)
    : Dictionary<string, TValue>(items, StringComparer.OrdinalIgnoreCase)
{
    public override bool Equals(object? obj) => obj is SettingMap<TValue> other && Count == other.Count
        && this.All(item => other.TryGetValue(item.Key, out var value) && SameValue(item.Value, value));

    public override int GetHashCode() => Count;

    private static bool SameValue(TValue left, TValue right) =>
        left is IList<string> list && right is IList<string> otherList ? list.SequenceEqual(otherList) : Equals(left, right);
}
