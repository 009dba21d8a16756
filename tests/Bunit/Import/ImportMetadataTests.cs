using MarkdownBlazor.Import;
using static MarkdownBlazor.Tests.SampleImport;

namespace MarkdownBlazor.Tests;

public class ImportMetadataTests
{
    [Fact]
    public void The_title_author_and_the_rest_are_on_the_result()
    {
        var result = Imported(Readable);

        Assert.Equal(
            ("How the tides fill a harbour", "Ada Marsh", "Why water moves.", "Coast Notes", "en-GB"),
            (result.Title, result.Author, result.Excerpt, result.SiteName, result.Language));
        Assert.Equal(("https://example.com/cover.png", TimeSpan.FromHours(1)), (result.Image?.AbsoluteUri, result.Published?.Offset));
        Assert.Equal(new DateTimeOffset(2024, 3, 1, 8, 0, 0, TimeSpan.Zero), result.Published);
        Assert.True(result.HasArticle);
    }

    [Fact]
    public void Json_ld_is_read_and_broken_json_ld_is_skipped()
    {
        var result = Imported(new(), """
            <script type="application/ld+json">{ broken</script>
            <script type="application/ld+json">{"@graph": [{"@type": "WebSite", "name": "Site"},
              {"@type": ["NewsArticle"], "headline": "Ebb &amp; flow", "author": [{"name": "A"}, "B"], "datePublished": "2024-03-01"}]}</script>
            """);

        Assert.Equal(
            ("Ebb & flow", "A, B", new DateTimeOffset(2024, 3, 1, 0, 0, 0, TimeSpan.Zero)),
            (result.Title, result.Author, result.Published));
    }

    [Theory]
    [InlineData("01/02/2024")]
    [InlineData("March 1st")]
    public void An_ambiguous_date_is_not_guessed(string date) =>
        Assert.Null(Imported(new(), $"<meta name=date content='{date}'>").Published);

    [Theory]
    [InlineData(null, "The tide")]
    [InlineData(FrontMatterFormat.Yaml, "---\ntitle: How the tides fill a harbour\n---\n")]
    [InlineData(FrontMatterFormat.Toml, "+++\ntitle = \"How the tides fill a harbour\"\n+++\n")]
    public void Front_matter_is_off_yaml_or_toml(FrontMatterFormat? format, string start) =>
        Assert.StartsWith(
            start, Imported(Readable with { FrontMatter = format, Fields = ["title"] }).Tree.ToMarkdown(), StringComparison.Ordinal);

    [Fact]
    public void All_fields_are_kept_by_default() =>
        Assert.Equal(["title", "author", "published", "excerpt", "siteName", "language", "image", "url"], Imported(Readable).Metadata.Keys);

    [Fact]
    public void Fields_are_an_allow_list() =>
        Assert.Equal("{siteName: 'Coast Notes', author: 'Ada Marsh'}", Metadata(Readable with { Fields = ["sitename", "author"] }));

    [Fact]
    public void Fields_are_a_renaming_map()
    {
        var options = Readable with { RenamedFields = new Dictionary<string, string> { ["excerpt"] = "description" } };

        Assert.Equal("{description: 'Why water moves.'}", Metadata(options));
        Assert.Equal("{author: 'Ada Marsh', description: 'Why water moves.'}", Metadata(options with { Fields = ["author"] }));
    }

    [Fact]
    public void Extra_metadata_is_not_filtered_and_wins() => Assert.Equal(
        "{author: 'Staff', tags: ['sea'], rank: 2}",
        Metadata(Readable with
        {
            Fields = ["author"],
            ExtraMetadata = new Dictionary<string, object?> { ["tags"] = new[] { "sea" }, ["author"] = "Staff", ["rank"] = 2 },
        }));

    [Fact]
    public void The_source_link_has_the_original_title_and_url_whatever_the_fields_do()
    {
        var options = Readable with
        {
            SourceLink = true,
            Fields = [],
            ExtraMetadata = new Dictionary<string, object?> { ["title"] = "Other", ["url"] = "other" },
        };

        Assert.EndsWith(
            "\n\nSource: [How the tides fill a harbour](https://example.com/blog/tides.html)\n",
            Imported(options).Tree.ToMarkdown(),
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(200, 100, null, null, false)]
    [InlineData(400, 250, null, null, false)]
    [InlineData(400, 240, null, null, true)]
    [InlineData(300, 100, null, null, true)]
    [InlineData(400, 250, 0.7, null, true)]
    [InlineData(200, 100, null, 150, true)]
    public void An_excerpt_that_only_repeats_the_content_is_dropped(
        int contentLength, int excerptLength, double? threshold, int? minimum, bool isKept)
    {
        var options = Readable with
        {
            ExcerptThreshold = threshold ?? Readable.ExcerptThreshold,
            ExcerptMinContentLength = minimum ?? Readable.ExcerptMinContentLength,
        };
        var html = $"<meta name=description content={new string('a', excerptLength)}><p>{new string('a', contentLength)}</p>";

        var result = Imported(options, html);

        Assert.Equal((isKept, isKept), (result.Excerpt is not null, result.Metadata.ContainsKey("excerpt")));
        Assert.NotNull(Imported(options with { DropRepeatedExcerpt = false }, html).Excerpt);
    }

    [Fact]
    public void An_excerpt_in_other_words_is_kept_however_short_the_content() =>
        Assert.Equal("Why water moves.", Imported(Readable, SamplePage.With(head: Head, paragraphs: 0)).Excerpt);

    [Fact]
    public void The_first_paragraph_stands_in_for_a_missing_description() =>
        Assert.Equal(SamplePage.Lead, Imported(Readable, SamplePage.With()).Excerpt);

    private static string Metadata(HtmlImportOptions options) =>
        PlainValues.Describe(Imported(options with { FrontMatter = FrontMatterFormat.Yaml }).Tree.FrontMatter);
}
