namespace MarkdownBlazor;

/// <summary>Options for <c>::secret::</c>.</summary>
public sealed record MaskOptions : FeatureOptions
{
    /// <summary>What shows for each grapheme of a secret.</summary>
    public string Character { get; set; } = "#";

    /// <summary>What stands on either side of a secret.</summary>
    public string Delimiter { get; set; } = "::";
}
