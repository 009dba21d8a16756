using MarkdownBlazor.Settings;

namespace MarkdownBlazor;

/// <summary>Options for links.</summary>
public sealed record LinkOptions : ISection
{
    /// <summary>Whether a link whose address names a web host opens in a new tab, unless its author gave it a <c>target</c>.</summary>
    public bool ExternalInNewTab { get; set; }

    ISection ISection.Copy() => this with { };
}
