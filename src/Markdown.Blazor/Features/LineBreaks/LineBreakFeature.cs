using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.LineBreaks;

internal static class LineBreakFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) => new(new LineBreakPlugin(), options.IsOn(options.LineBreaks, Presets.None));
}
