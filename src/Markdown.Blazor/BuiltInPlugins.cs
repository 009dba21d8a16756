using MarkdownBlazor.Plugins;

namespace MarkdownBlazor;

/// <summary>The one place that names the features. The list is in running order, and docs/plugins.md repeats it.</summary>
internal static class BuiltInPlugins
{
    /// <summary>
    /// A plugin's order number follows from its place in its stage. Apps rely on those numbers, so a new line ends in
    /// <see cref="BuiltIn.Inserted"/>.
    /// </summary>
    public static BuiltIn[] For(MarkdownOptions options) =>
    [
        Features.Encryption.EncryptionFeature.Plugin(options),
        Features.Mask.MaskFeature.Plugin(options),
        Features.FrontMatter.FrontMatterFeature.Plugin(options),
        Features.Components.ComponentFeature.Guards().Inserted(),
        Features.RawHtml.RawHtmlFeature.Plugin(options),
        Features.CjkEmphasis.CjkEmphasisFeature.Plugin(options),
        Features.Strikethrough.StrikethroughFeature.Plugin(options),
        Features.InlineStyles.InlineStyleFeature.Plugin(options),
        Features.Autolinks.AutolinkFeature.Plugin(options),
        Features.Emoji.EmojiFeature.Plugin(options).Inserted(),
        Features.MarkerSpaces.MarkerSpaceFeature.Plugin(options).Inserted(),
        Features.Repair.RepairFeature.Plugin(options).Inserted(),
        Features.Data.DataFeature.Plugin(options).Inserted(),
        Features.Formulas.MathFeature.Plugin(options),
        Features.Tables.TableFeature.Plugin(options),
        Features.TaskLists.TaskListFeature.Plugin(options),
        Features.Footnotes.FootnoteFeature.Plugin(options),
        Features.Attributes.AttributeFeature.Plugin(options),

        Features.Shortcodes.ShortcodeFeature.Plugin(options),
        Features.Slots.SlotFeature.Plugin(options),
        Features.Reasoning.ReasoningFeature.Plugin(options).Inserted(),
        Features.Components.ComponentFeature.Plugin(),
        Features.Admonitions.AdmonitionFeature.Alerts(options),
        Features.Admonitions.AdmonitionFeature.Plugin(options),
        Features.Directives.DirectiveFeature.Plugin(options),
        Features.Components.ComponentFeature.Fallback(),
        Features.Images.ImageFeature.Plugin(options),
        Features.Tables.TableFeature.Spans(options),
        Features.Captions.CaptionFeature.Plugin(options),
        Features.Images.ImageFeature.Unwrap(options),
        Features.CodeMeta.CodeMetaFeature.Plugin(options),
        Features.LineBreaks.LineBreakFeature.Plugin(options),

        Features.Headings.HeadingFeature.Ids(options),
        Features.SourceLines.SourceLineFeature.Plugin(options),
        Features.Headings.HeadingFeature.Permalinks(options),
        Features.HeadingLines.HeadingLineFeature.Plugin(options),
        Features.Headings.HeadingFeature.Offset(options),
        Features.Citations.CitationFeature.Export().Inserted(),

        Features.Links.LinkFeature.Plugin(options),
        Features.Hints.HintFeature.Plugin(),
        Features.Direction.DirectionFeature.Plugin(options).Inserted(),
    ];
}
