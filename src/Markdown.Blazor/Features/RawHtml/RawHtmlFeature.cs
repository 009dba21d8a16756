using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.RawHtml;

internal static class RawHtmlFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) => new(new RawHtmlPlugin(), options.IsOn(options.RawHtml, Presets.All));
}
