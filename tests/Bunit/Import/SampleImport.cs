using MarkdownBlazor.Import;

namespace MarkdownBlazor.Tests;

internal static class SampleImport
{
    public const string Head = """
        <meta name="description" content="Why water moves."><meta property="og:site_name" content="Coast Notes">
        <meta property="og:image" content="/cover.png"><meta property="article:published_time" content="2024-03-01T09:00:00+01:00">
        """;

    public static readonly HtmlImportOptions Readable = new() { Readability = true, Url = SamplePage.Url };

    public static HtmlImportResult Imported(HtmlImportOptions options, string? html = null) =>
        new HtmlImporter(options).Import(html ?? SamplePage.With(head: Head));
}
