using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.InlineStyles;

internal static class InlineStyleFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) =>
        new(new InlineStylePlugin(options.InlineStyles), options.IsOn(options.InlineStyles, Presets.Default));
}
