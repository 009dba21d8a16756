namespace MarkdownBlazor.Tests.Host;

/// <summary>The input of one line of a case file.</summary>
public sealed record HostileCase(string Id, string Markdown)
{
    public Dictionary<string, string?> Options { get; init; } = [];

    public Dictionary<string, string> Slots { get; init; } = [];

    public IReadOnlyList<string> Override { get; init; } = [];

    public bool Streaming { get; init; }
}
