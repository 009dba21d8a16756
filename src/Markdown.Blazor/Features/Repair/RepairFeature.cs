using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.Repair;

internal static class RepairFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) => new(new RepairPlugin(), options.IsOn(options.Repair, Presets.Chat));
}
