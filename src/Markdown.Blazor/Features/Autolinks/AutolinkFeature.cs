using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.Autolinks;

internal static class AutolinkFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) =>
        new(new AutolinkPlugin(), options.IsOn(options.Autolinks, Presets.FromGitHub));
}
