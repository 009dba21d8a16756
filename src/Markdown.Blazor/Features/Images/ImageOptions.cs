namespace MarkdownBlazor;

/// <summary>Options for images.</summary>
public sealed record ImageOptions : FeatureOptions
{
    /// <summary>Whether an image that is all of its paragraph loses the paragraph.</summary>
    public bool Unwrap { get; set; }
}
