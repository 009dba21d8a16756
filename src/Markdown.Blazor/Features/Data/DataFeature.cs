using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.Data;

internal static class DataFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) => new(new DataPlugin(), options.IsOn(options.Data, Presets.FromChat));
}
