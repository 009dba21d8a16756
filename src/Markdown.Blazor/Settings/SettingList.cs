namespace MarkdownBlazor.Settings;

/// <summary>A list that compares by content, so that the record which holds it does too.</summary>
internal sealed class SettingList(params IEnumerable<string> items) : List<string>(items)
{
    public override bool Equals(object? obj) => obj is SettingList other && this.SequenceEqual(other);

    public override int GetHashCode() => Count;
}
