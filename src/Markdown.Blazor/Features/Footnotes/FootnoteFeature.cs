using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.Footnotes;

internal static class FootnoteFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) =>
        new(new FootnotePlugin(), options.IsOn(options.Footnotes, Presets.FromGitHub));
}
