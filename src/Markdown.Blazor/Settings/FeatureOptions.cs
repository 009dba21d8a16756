namespace MarkdownBlazor;

/// <summary>The switch that every feature has.</summary>
public record FeatureOptions
{
    /// <summary>Turns the feature on or off. Null leaves it to the preset.</summary>
    public bool? Enabled { get; set; }
}
