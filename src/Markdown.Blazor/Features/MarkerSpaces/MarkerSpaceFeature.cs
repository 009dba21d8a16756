using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.MarkerSpaces;

internal static class MarkerSpaceFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) =>
        new(new MarkerSpacePlugin(), options.IsOn(options.MarkerSpaces, Presets.FromChat));
}
