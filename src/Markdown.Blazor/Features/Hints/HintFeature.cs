using MarkdownBlazor.Plugins;

namespace MarkdownBlazor.Features.Hints;

internal static class HintFeature
{
    public static BuiltIn Plugin() => new(new HintPlugin(), isOn: true);
}
