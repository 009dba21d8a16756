using MarkdownBlazor.Settings;

namespace MarkdownBlazor;

/// <summary>Options for headings.</summary>
public sealed record HeadingOptions : ISection
{
    /// <summary>Whether each heading with an id ends in a link to itself.</summary>
    public bool Permalinks { get; set; }

    /// <summary>
    /// What is added to each heading's level, for a document that stands under the page's own heading. Levels stay within 1 and 6.
    /// </summary>
    public int LevelOffset { get; set; }

    ISection ISection.Copy() => this with { };
}
