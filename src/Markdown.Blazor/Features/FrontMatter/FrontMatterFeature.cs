using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.FrontMatter;

internal static class FrontMatterFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) =>
        new(new FrontMatterPlugin(options.FrontMatter), options.IsOn(options.FrontMatter, Presets.FromGitHub));
}
