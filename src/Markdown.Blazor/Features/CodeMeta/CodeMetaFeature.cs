using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.CodeMeta;

internal static class CodeMetaFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) => new(new CodeMetaPlugin(), options.IsOn(options.CodeMeta, Presets.FromChat));
}
