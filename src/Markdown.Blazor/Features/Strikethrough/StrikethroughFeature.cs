using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.Strikethrough;

internal static class StrikethroughFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) =>
        new(new StrikethroughPlugin(), options.IsOn(options.Strikethrough, Presets.FromGitHub));
}
