using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.CjkEmphasis;

internal static class CjkEmphasisFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) =>
        new(new CjkEmphasisPlugin(), options.IsOn(options.CjkEmphasis, Presets.FromGitHub));
}
