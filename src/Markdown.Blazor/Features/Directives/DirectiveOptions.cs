namespace MarkdownBlazor;

/// <summary>Options for directives.</summary>
public sealed record DirectiveOptions : FeatureOptions
{
    /// <summary>Whether a directive that nothing else takes becomes the HTML element of its name. The policy still applies.</summary>
    public bool AsHtml { get; set; }
}
