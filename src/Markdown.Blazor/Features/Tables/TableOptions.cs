using MarkdownBlazor.Settings;

namespace MarkdownBlazor;

/// <summary>Options for pipe tables.</summary>
public sealed record TableOptions : FeatureOptions
{
    /// <summary>
    /// Whether a cell's <c>&lt;br&gt;</c> tags can make it hold lists and other blocks. Null means on, except in the GitHub preset.
    /// </summary>
    public bool? RichCells { get; set; }

    /// <summary>Whether a cell that is only <c>&lt;</c> joins its left neighbour, and one that is only <c>^</c> the cell above.</summary>
    public bool Spans { get; set; }

    internal bool HasRichCells(MarkdownPreset preset) => RichCells ?? (preset.IsIn(Presets.FromChat) || Enabled == true);
}
