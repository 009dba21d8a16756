using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.Attributes;

internal static class AttributeFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) => new(
        new AttributePlugin(options.Attributes),
        options.IsOn(options.Attributes, Presets.Default) && options.Attributes.Scope != AttributeScope.None);
}
