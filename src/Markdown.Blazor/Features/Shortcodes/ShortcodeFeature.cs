using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.Shortcodes;

internal static class ShortcodeFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) =>
        new(new ShortcodePlugin(options.CustomComponent), options.IsOn(options.CustomComponent, Presets.All));
}
