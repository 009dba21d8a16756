using MarkdownBlazor.Features.Admonitions;
using MarkdownBlazor.Features.Alerts;
using MarkdownBlazor.Features.Attributes;
using MarkdownBlazor.Features.Autolinks;
using MarkdownBlazor.Features.Captions;
using MarkdownBlazor.Features.CodeMeta;
using MarkdownBlazor.Features.Components;
using MarkdownBlazor.Features.Directives;
using MarkdownBlazor.Features.Encryption;
using MarkdownBlazor.Features.Footnotes;
using MarkdownBlazor.Features.Formulas;
using MarkdownBlazor.Features.FrontMatter;
using MarkdownBlazor.Features.HeadingLines;
using MarkdownBlazor.Features.Headings;
using MarkdownBlazor.Features.Hints;
using MarkdownBlazor.Features.Images;
using MarkdownBlazor.Features.InlineStyles;
using MarkdownBlazor.Features.LineBreaks;
using MarkdownBlazor.Features.Links;
using MarkdownBlazor.Features.Mask;
using MarkdownBlazor.Features.Shortcodes;
using MarkdownBlazor.Features.Slots;
using MarkdownBlazor.Features.SourceLines;
using MarkdownBlazor.Features.Strikethrough;
using MarkdownBlazor.Features.Tables;
using MarkdownBlazor.Features.TaskLists;
using MarkdownBlazor.Plugins;

namespace MarkdownBlazor;

/// <summary>The one place that names the features. The list is in running order, and docs/plugins.md repeats it.</summary>
internal static class BuiltInPlugins
{
    public static MarkdownPlugin[] Resolve(MarkdownOptions options)
    {
        var (gitHub, all) = (options.Preset != MarkdownPreset.CommonMark, options.Preset == MarkdownPreset.Default);
        var mayEncrypt = options.Encryption.Enabled != false && !options.Plugins.IsDisabled(EncryptionPlugin.DefaultName)
            && !options.Plugins.Added.Any(plugin => PluginSet.IsSameName(plugin.Name, EncryptionPlugin.DefaultName));
        var encryption = new EncryptionPlugin(options.Encryption, mayEncrypt) { Order = -290 };
        var plugins = PluginOrder.Resolve(
        [
            (encryption, true),
            (new MaskPlugin(options.Mask) { Order = -280 }, options.Mask.Enabled ?? false),
            (new FrontMatterPlugin(options.FrontMatter) { Order = -270 }, options.FrontMatter.Enabled ?? gitHub),
            (new SyntaxPlugin("raw-html", syntax => syntax.ReadsHtml = true) { Order = -260 }, options.RawHtml.Enabled ?? true),
            (
                new SyntaxPlugin("cjk-emphasis", syntax => syntax.Inlines.IsCjkFriendly = true) { Order = -250 },
                options.CjkEmphasis.Enabled ?? gitHub),
            (new StrikethroughPlugin { Order = -240 }, options.Strikethrough.Enabled ?? gitHub),
            (new InlineStylePlugin(options.InlineStyles) { Order = -230 }, options.InlineStyles.Enabled ?? all),
            (new AutolinkPlugin { Order = -220 }, options.Autolinks.Enabled ?? gitHub),
            (new MathPlugin { Order = -210 }, options.Math.Enabled ?? gitHub),
            (
                new TablePlugin(options.Tables.HasRichCells(options.Preset)) { Order = -200 },
                options.Tables.Enabled ?? (gitHub || options.Tables.Spans)),
            (new TaskListPlugin { Order = -190 }, options.TaskLists.Enabled ?? gitHub),
            (new FootnotePlugin { Order = -180 }, options.Footnotes.Enabled ?? gitHub),
            (
                new AttributePlugin(options.Attributes) { Order = -170 },
                (options.Attributes.Enabled ?? all) && options.Attributes.Scope != AttributeScope.None),

            (new ShortcodePlugin(options.CustomComponent) { Order = -290 }, options.CustomComponent.Enabled ?? true),
            (new SlotPlugin(options.Slots) { Order = -280 }, options.Slots.Enabled ?? true),
            (new ComponentPlugin { Order = -270 }, true),
            (
                new AlertPlugin(options.Admonitions, takesAllTypes: options.Admonitions.Enabled ?? all) { Order = -260 },
                options.Alerts.Enabled ?? gitHub),
            (new AdmonitionPlugin(options.Admonitions) { Order = -250 }, options.Admonitions.Enabled ?? all),
            (new DirectivePlugin(options.Directives) { Order = -240 }, options.Directives.Enabled ?? all),
            (new FallbackPlugin { Order = -230 }, true),
            (new ImagePlugin { Order = -220 }, options.Images.Enabled ?? all),
            (new TableSpanPlugin { Order = -210 }, options.Tables.Spans),
            (new CaptionPlugin(options.Captions, options.Captions.Enabled ?? all) { Order = -200 }, true),
            (new ImageUnwrapPlugin { Order = -190 }, options.Images.Unwrap && options.Images.Enabled != false),
            (new CodeMetaPlugin { Order = -180 }, options.CodeMeta.Enabled ?? all),
            (new LineBreakPlugin { Order = -170 }, options.LineBreaks.Enabled ?? false),

            (new HeadingIdPlugin { Order = -290 }, options.HeadingIds.Enabled ?? (gitHub || options.Headings.Permalinks)),
            (new SourceLinePlugin { Order = -280 }, options.SourceLines.Enabled ?? false),
            (new PermalinkPlugin { Order = -270 }, options.Headings.Permalinks),
            (new HeadingLinePlugin(options.HeadingLines) { Order = -260 }, options.HeadingLines.Enabled ?? false),
            (new HeadingOffsetPlugin(options.Headings.LevelOffset) { Order = -250 }, options.Headings.LevelOffset != 0),

            (new ExternalLinkPlugin { Order = -290 }, options.Links.ExternalInNewTab),
            (new HintPlugin { Order = -280 }, true),
        ], options.Plugins);

        // Switching encryption off must not publish what an author marked as secret, so the plugin stays, and withholds it.
        return plugins.Contains(encryption) ? plugins : [encryption, .. plugins];
    }

    private sealed class SyntaxPlugin(string name, Action<MarkdownSyntax> configure)
        : MarkdownPlugin(name, PluginStage.Parse, PluginScope.Element)
    {
        public override void Configure(MarkdownSyntax syntax) => configure(syntax);
    }
}
