using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.HeadingLines;

internal static class HeadingLineFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) =>
        new(new HeadingLinePlugin(options.HeadingLines), options.IsOn(options.HeadingLines, Presets.None));
}
