namespace MarkdownBlazor.Tests.E2E.Visual;

/// <summary>Turns a file of Documents into a scenario. Its front matter holds the configuration keys that it needs.</summary>
internal static class Feature
{
    private static readonly string Folder = Repository.PathOf("tests", "E2E", "Visual", "Documents");

    public static IEnumerable<string> Names =>
        Directory.GetFiles(Folder, "*.md").Select(path => Path.GetFileNameWithoutExtension(path)).Order();

    public static Scenario Load(string name, HostMode mode)
    {
        var source = File.ReadAllText(Path.Combine(Folder, $"{name}.md"));
        var settings = new MarkdownProcessor().Parse(source).FrontMatter.ToDictionary(entry => entry.Key, entry => entry.Value?.ToString());
        var streaming = settings.Remove("Streaming");
        return new(streaming ? source.TrimEnd() : source)
        {
            Streaming = streaming,
            Settings = settings,
            Setups = mode == HostMode.Static ? [nameof(AllExtras), nameof(CounterIsland)] : [nameof(AllExtras)],
            Slots = new() { ["name"] = "<Ada>" },
        };
    }
}
