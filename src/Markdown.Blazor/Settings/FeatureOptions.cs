using MarkdownBlazor.Settings;

namespace MarkdownBlazor;

/// <summary>The switch that every feature has.</summary>
public record FeatureOptions : ISection
{
    /// <summary>Turns the feature on or off. Null leaves it to the preset.</summary>
    public bool? Enabled { get; set; }

    ISection ISection.Copy() => Copy();

    /// <summary>A section that holds a list or a map overrides this.</summary>
    internal virtual FeatureOptions Copy() => this with { };
}
