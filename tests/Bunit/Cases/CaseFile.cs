using System.Text.Json;

namespace MarkdownBlazor.Tests;

/// <summary>One line of a file in this folder. README.md describes the fields.</summary>
internal sealed record CaseLine(
    string Id, string Markdown, Dictionary<string, string>? Options, Dictionary<string, string>? Slots, string[]? Override, bool Streaming,
    bool Truncated,
    string? Html,
    string[]? Has,
    string[]? Lacks,
    string[]? Text,
    string[]? NoText,
    string[]? Absent,
    string[]? Warns,
    bool Quiet,
    string? Decrypts,
    Dictionary<string, object?>? Data,
    Dictionary<string, object?>? State);

internal static class CaseFile
{
    /// <summary>Every case, by its file's name and its id.</summary>
    public static IReadOnlyDictionary<string, CaseLine> All { get; } = (
        from path in Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "Cases"), "*.jsonl").Order(StringComparer.Ordinal)
        from line in File.ReadLines(path)
        where line.Length > 0
        let item = JsonSerializer.Deserialize<CaseLine>(line, JsonSerializerOptions.Web)!
        select KeyValuePair.Create($"{Path.GetFileNameWithoutExtension(path)}: {item.Id}", item)).ToDictionary();
}
