namespace MarkdownBlazor;

/// <summary>What follows a code fence's opening backticks. It is the <see cref="ElementNode.Info"/> of the <c>pre</c>.</summary>
/// <param name="Language">The first word, or null.</param>
/// <param name="Meta">The rest as written, or the empty string.</param>
public sealed record CodeInfo(string? Language, string Meta) : NodeInfo
{
    /// <summary>The start of the class that names the language.</summary>
    internal const string ClassPrefix = "language-";

    /// <summary>The value of <c>title="…"</c>.</summary>
    public string? Title { get; init; }

    /// <summary>The lines listed as <c>{1,3-4}</c>.</summary>
    public ImmutableArray<LineRange> MarkedLines { get; init; } = [];

    /// <summary>The other keys, and flags with the empty value.</summary>
    public ImmutableArray<KeyValuePair<string, string>> Values { get; init; } = [];

    /// <inheritdoc />
    public bool Equals(CodeInfo? other) => other is not null && Language == other.Language && Meta == other.Meta && Title == other.Title
        && MarkedLines.SequenceEqual(other.MarkedLines) && Values.SequenceEqual(other.Values);

    /// <inheritdoc />
    public override int GetHashCode() => HashCode.Combine(Language, Meta);

    internal override NodeInfo MapText(Func<string, string> map) =>
        this with { Language = Language is null ? null : map(Language), Meta = map(Meta) };
}
