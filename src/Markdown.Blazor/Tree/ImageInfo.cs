namespace MarkdownBlazor;

/// <summary>How a Markdown image was written. It is the <see cref="ElementNode.Info"/> of the <c>img</c>.</summary>
/// <param name="Pairs">The pairs from the address's fragment, as written. They have not passed the policy.</param>
/// <param name="IsInRunningText">Whether the image shares its paragraph, heading or cell with text.</param>
public sealed record ImageInfo(ImmutableArray<KeyValuePair<string, string>> Pairs, bool IsInRunningText) : NodeInfo
{
    /// <inheritdoc />
    public bool Equals(ImageInfo? other) =>
        other is not null && IsInRunningText == other.IsInRunningText && Pairs.SequenceEqual(other.Pairs);

    /// <inheritdoc />
    public override int GetHashCode() => HashCode.Combine(Pairs.Length, IsInRunningText);
}
