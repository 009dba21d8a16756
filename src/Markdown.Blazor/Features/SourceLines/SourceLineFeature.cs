using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.SourceLines;

internal static class SourceLineFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) => new(new SourceLinePlugin(), options.IsOn(options.SourceLines, Presets.None));
}
