namespace MarkdownBlazor;

/// <summary>Options for front matter. What they add to it never overwrites an author's key, and holds no secret.</summary>
public sealed record FrontMatterOptions : FeatureOptions
{
    /// <summary>Whether the document's text is added, as a string under <see cref="SourceKey"/>.</summary>
    public bool IncludeSource { get; set; }

    /// <summary>The key for the text.</summary>
    public string SourceKey { get; set; } = "source";

    /// <summary>Whether the transformed tree is added, as its top-level nodes under <see cref="TreeKey"/>.</summary>
    public bool IncludeTree { get; set; }

    /// <summary>The key for the tree.</summary>
    public string TreeKey { get; set; } = "tree";
}
