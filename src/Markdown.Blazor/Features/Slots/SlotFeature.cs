using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.Slots;

internal static class SlotFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) => new(new SlotPlugin(options.Slots), options.IsOn(options.Slots, Presets.All));
}
