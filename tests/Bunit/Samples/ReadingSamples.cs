using System.Text.Json.Serialization;
using MarkdownBlazor.Import;

namespace MarkdownBlazor.Tests;

public partial class ReadingSamples
{
    [Fact]
    public void A_fragment_is_imported()
    {
        // begin-snippet: import-fragment
        string markdown = new HtmlImporter().Parse("<h1>Tides</h1><p>Twice <b>a day</b>.</p>").ToMarkdown();
        // end-snippet

        Assert.Equal("# Tides\n\nTwice **a day**.\n", markdown);
    }

    [Fact]
    public void A_page_is_imported()
    {
        var html = SamplePage.With();

        // begin-snippet: import-page
        var importer = new HtmlImporter(new()
        {
            Readability = true,
            Url = new Uri("https://example.com/blog/tides.html"),
            FrontMatter = FrontMatterFormat.Yaml,
            Fields = ["title", "author"],
            SourceLink = true,
        });
        HtmlImportResult page = importer.Import(html);
        string? markdown = page.HasArticle ? page.Tree.ToMarkdown() : null;
        // end-snippet

        Assert.StartsWith("---\ntitle: How the tides fill a harbour\nauthor: Ada Marsh\n---\n", markdown, StringComparison.Ordinal);
    }

    [Fact]
    public void Html_is_a_format()
    {
        // begin-snippet: import-format
        var options = new MarkdownOptions();
        options.Formats.AddHtmlImport();
        string markdown = new MarkdownProcessor(options).From("<i>Ebb</i>", "html").To("markdown").Text;
        // end-snippet

        Assert.Equal("*Ebb*\n", markdown);
    }

    [Fact]
    public void Front_matter_is_read_as_a_type()
    {
        // begin-snippet: front-matter-read
        MarkdownTree tree = new MarkdownProcessor().Parse("---\ntitle: Tides\ndate: 2024-03-01\ntags: sea\n---");
        Post? post = tree.GetFrontMatter(BlogJson.Default.Post, out var problems);
        // end-snippet

        Assert.Equal(("Tides", new DateOnly(2024, 3, 1), "sea"), (post!.Title, post.Date, Assert.Single(post.Tags!)));
        Assert.Empty(problems);
    }

    [Fact]
    public void A_tree_is_stored_and_read()
    {
        // begin-snippet: json-round-trip
        var processor = new MarkdownProcessor();
        string json = processor.Parse("# Tides").ToJson();
        MarkdownTree tree = processor.From(json, "json").ToTree();
        // end-snippet

        Assert.Equal(new(1, "Tides", "tides", new(1, 1)), Assert.Single(tree.Outline));
    }

    [Fact]
    public async Task A_file_is_parsed()
    {
        var (path, cancellationToken) = (Path.GetTempFileName(), TestContext.Current.CancellationToken);
        await File.WriteAllTextAsync(path, "Café", System.Text.Encoding.Unicode, cancellationToken);
        try
        {
            // begin-snippet: files-parse
            await using FileStream file = File.OpenRead(path);
            MarkdownTree tree = await new MarkdownProcessor().ParseAsync(file, cancellationToken);
            // end-snippet

            Assert.Equal("Café", tree.ToPlainText());
        }
        finally
        {
            File.Delete(path);
        }
    }

    // begin-snippet: front-matter-type
    public sealed record Post(string? Title, DateOnly? Date, string[]? Tags);

    [JsonSerializable(typeof(Post))]
    public sealed partial class BlogJson : JsonSerializerContext;
    // end-snippet
}
