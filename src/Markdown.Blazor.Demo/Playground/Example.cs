namespace MarkdownBlazor.Demo.Playground;

/// <summary>A document of Content/Examples, with the switches that it needs.</summary>
public sealed class Example
{
    private Example(string name, string title, params string[] features)
    {
        (Name, Title) = (name, title);
        Text = typeof(Example).Assembly.ReadText($"Examples/{name}.md");
        Settings = new() { Features = features };
    }

    public static IReadOnlyList<Example> All { get; } =
    [
        new("tour", "A short tour"),
        new("components", "Components"),
        new("directives", "Directives and shortcodes", "Directives:AsHtml"),
        new("slots", "Slots"),
        new("data", "Data and actions"),
        new("diagnostics", "Diagnostics"),
        new("github", "GitHub Markdown"),
        new("admonitions", "Admonitions"),
        new("code", "Code"),
        new("math", "Math and diagrams"),
        new("tables", "Tables", "Tables:Spans"),
        new("images", "Images and captions", "Captions:TextAfterImage"),
        new("attributes", "Attributes and inline styles"),
        new("headings", "Headings and line breaks", "HeadingLines:Enabled", "Headings:Permalinks", "LineBreaks:Enabled"),
        new("security", "Raw HTML and security"),
        new("secrets", "Masks and encryption", "Mask:Enabled"),
    ];

    /// <summary>The slot values that every text in the playground gets.</summary>
    public static IReadOnlyDictionary<string, object?> Slots { get; } = new Dictionary<string, object?>
    {
        ["name"] = "Ada",
        ["unsafe"] = "<b>**not** markup</b>",
        ["counter"] = (Microsoft.AspNetCore.Components.RenderFragment)(builder =>
        {
            builder.OpenComponent<Widgets.Counter>(0);
            builder.CloseComponent();
        }),
    };

    public string Name { get; }

    public string Title { get; }

    public string Text { get; }

    public PlaygroundSettings Settings { get; }

    public bool ReadsData => Text.Contains("{$", StringComparison.Ordinal);

    public static Example? Find(string? name) => All.FirstOrDefault(example => example.Name == name);
}
