using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.Reasoning;

internal static class ReasoningFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) => new(new ReasoningPlugin(), options.IsOn(options.Reasoning, Presets.Chat));
}
