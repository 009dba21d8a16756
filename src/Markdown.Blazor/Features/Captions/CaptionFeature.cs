using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.Captions;

internal static class CaptionFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) =>
        new(new CaptionPlugin(options.Captions, takesTriggers: options.IsOn(options.Captions, Presets.Default)), isOn: true);
}
