using MarkdownBlazor.Plugins;

namespace MarkdownBlazor.Features.Citations;

internal static class CitationFeature
{
    public static BuiltIn Export() => new(new CitationExportPlugin(), isOn: true);
}
