using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.Direction;

internal static class DirectionFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) =>
        new(new DirectionPlugin(), options.IsOn(options.Direction, Presets.FromGitHub));
}
