namespace MarkdownBlazor.Demo.Playground;

/// <summary>The playground's switches. They travel in a shared link as JSON.</summary>
public sealed record PlaygroundSettings(MarkdownPreset Preset = MarkdownPreset.Default, SecurityLevel Level = SecurityLevel.Safe)
{
    /// <summary>The configuration keys of the opt-in features, and what each does.</summary>
    public static IReadOnlyList<(string Key, string Effect)> OptIns { get; } =
    [
        ("LineBreaks:Enabled", "Each newline breaks the line"),
        ("Tables:Spans", "Cells join with < and ^"),
        ("Captions:TextAfterImage", "Text after an image is its caption"),
        ("Images:Unwrap", "A lone image has no paragraph"),
        ("Directives:AsHtml", "Directives name HTML elements"),
        ("Headings:Permalinks", "Headings link to themselves"),
        ("HeadingLines:Enabled", "Headings have edit links"),
        ("Mask:Enabled", "::Secrets:: are masked"),
    ];

    /// <summary>The keys that are switched on.</summary>
    public IReadOnlyList<string> Features { get; init; } = [];

    public PlaygroundSettings Toggle(string key) =>
        this with { Features = Features.Contains(key) ? [.. Features.Except([key])] : [.. Features, key] };

    public MarkdownOptions ToOptions()
    {
        var options = new MarkdownOptions { Preset = Preset };
        DemoOptions.AddComponents(options);
        options.Security.Level = Level;
        options.Links.ExternalInNewTab = true;
        options.HeadingLines.UrlPattern = "#lines-{start}-{end}";
        options.Encryption.PublicKey = DemoKey.PublicPem;
        options.Components.Add<MarkdownUnlock>(ComponentMap.EncryptedBlock);

        // Only listed keys count: a link must not reach any other option.
        var switchedOn = OptIns.Where(feature => Features.Contains(feature.Key))
            .ToDictionary(feature => feature.Key, string? (_) => "true");
        new ConfigurationBuilder().AddInMemoryCollection(switchedOn).Build().Bind(options);
        return options;
    }
}
