using System.Text.Json;

namespace MarkdownBlazor.Tests.Site.Dialects;

internal sealed record DialectCase(
    string Id,
    string Markdown,
    string? Dialect,
    Dictionary<string, string>? Files,
    Dictionary<string, object?>? Data,
    string[]? Has,
    string[]? Lacks,
    string[]? Text,
    string[]? NoText,
    string[]? Absent,
    string[]? Warns,
    bool Quiet)
{
    public static readonly string[] Dialects = ["Docfx", "Mdx", "MkDocs", "VitePress", "Obsidian", "Markdoc"];

    public static readonly Dictionary<string, DialectCase> All = Directory
        .GetFiles(Path.Combine(Checkout.Root, "tests/Bunit/Site/Dialects"), "*.jsonl")
        .SelectMany(File.ReadLines)
        .Select(line => JsonSerializer.Deserialize<DialectCase>(line, JsonSerializerOptions.Web)!)
        .ToDictionary(item => item.Id);

    public static MarkdownOptions OptionsFor(string? dialect)
    {
        var options = new MarkdownOptions().WithSamples();
        return dialect switch
        {
            "Docfx" => options.UseDocfx(),
            "Mdx" => options.UseMdx(),
            "MkDocs" => options.UseMkDocs(),
            "VitePress" => options.UseVitePress(),
            "Obsidian" => options.UseObsidian(),
            "Markdoc" => options.UseMarkdoc(),
            _ => options,
        };
    }

    /// <summary>A site whose page start.md has the case's text.</summary>
    public SiteFolder ToFolder()
    {
        var folder = new SiteFolder { Options = OptionsFor(Dialect), ["start.md"] = Markdown };
        foreach (var (path, text) in Files ?? []) folder[path] = text;
        return folder;
    }
}
