namespace MarkdownBlazor;

/// <summary>A source that an answer may cite, by its number in square brackets or at ranges of the text.</summary>
/// <param name="Title">The source's name. It is shown as text.</param>
/// <param name="Url">Its address, which passes the policy as a link's does.</param>
/// <param name="Excerpt">A passage for the preview. It is shown as text.</param>
public sealed record Citation(string Title, string? Url = null, string? Excerpt = null)
{
    /// <summary>The number by which the text cites it. The default is its place in the list, counted from 1.</summary>
    public int? Number { get; init; }

    /// <summary>The stretches of the text that rest on it. A citation shows at the end of each.</summary>
    public IReadOnlyList<CitedRange> Ranges { get; init => field = [.. value ?? []]; } = [];

    /// <inheritdoc />
    public bool Equals(Citation? other) =>
        other is not null
        && Title == other.Title
        && Url == other.Url
        && Excerpt == other.Excerpt
        && Number == other.Number
        && Ranges.SequenceEqual(other.Ranges);

    /// <inheritdoc />
    public override int GetHashCode() => HashCode.Combine(Title, Url);
}
