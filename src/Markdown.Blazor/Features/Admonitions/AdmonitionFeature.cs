using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.Admonitions;

internal static class AdmonitionFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) => new(new AdmonitionPlugin(options.Admonitions), IsOn(options));

    public static BuiltIn Alerts(MarkdownOptions options) =>
        new(new AlertPlugin(options.Admonitions, takesAllTypes: IsOn(options)), options.IsOn(options.Alerts, Presets.FromGitHub));

    private static bool IsOn(MarkdownOptions options) => options.IsOn(options.Admonitions, Presets.FromChat);
}
