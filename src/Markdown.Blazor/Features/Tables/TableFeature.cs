using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.Tables;

internal static class TableFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) => new(
        new TablePlugin(options.Tables.HasRichCells(options.Preset)),
        options.IsOn(options.Tables, options.Tables.Spans ? Presets.All : Presets.FromGitHub));

    public static BuiltIn Spans(MarkdownOptions options) => new(new TableSpanPlugin(), options.Tables.Spans);
}
