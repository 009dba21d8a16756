using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.Directives;

internal static class DirectiveFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) =>
        new(new DirectivePlugin(options.Directives), options.IsOn(options.Directives, Presets.FromChat));
}
