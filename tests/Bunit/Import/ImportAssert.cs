using MarkdownBlazor.Import;

namespace MarkdownBlazor.Tests;

internal static class ImportAssert
{
    /// <summary>The tree shows as the Markdown does, and is written as the Markdown's own tree is.</summary>
    public static void IsLike(string markdown, MarkdownTree imported)
    {
        var expected = new MarkdownProcessor().Parse(markdown);
        Assert.Equal(expected.ToMarkdown(), imported.ToMarkdown());

        // The parser keeps the line end after a hard break, where it shows as nothing.
        Assert.Equal(expected.ToHtml().Replace("<br>\n", "<br>", StringComparison.Ordinal), imported.ToHtml());
    }

    public static void Converts(string html, string markdown, HtmlImportOptions? options = null) =>
        IsLike(markdown, new HtmlImporter(options).Parse(html));
}
