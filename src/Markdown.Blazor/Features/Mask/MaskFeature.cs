using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.Mask;

internal static class MaskFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) => new(new MaskPlugin(options.Mask), options.IsOn(options.Mask, Presets.None));
}
