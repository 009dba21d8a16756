using MarkdownBlazor.Import;

namespace MarkdownBlazor.Tests;

public class HtmlImporterTests
{
    private const string Head = """
        <meta name="description" content="Why water moves."><meta property="og:site_name" content="Coast Notes">
        <meta property="og:image" content="/cover.png"><meta property="article:published_time" content="2024-03-01T09:00:00+01:00">
        """;

    private static readonly HtmlImportOptions Readable = new() { Readability = true, Url = SamplePage.Url };

    [Fact]
    public void Without_readability_the_whole_body_is_kept() =>
        Assert.Matches("(?s)^Home About us.*Subscribe.*The tide.*All rights reserved.$", new HtmlImporter().Parse(SamplePage.With()).ToPlainText());

    [Theory]
    [InlineData(0)]
    [InlineData(6)]
    public void Readability_keeps_only_the_main_content(int paragraphs)
    {
        var text = Import(Readable, SamplePage.With(paragraphs: paragraphs)).Tree.ToPlainText();

        Assert.StartsWith(SamplePage.Lead, text, StringComparison.Ordinal);
        Assert.Equal(paragraphs + 1, text.Split("\n\n").Length);
    }

    [Theory]
    [InlineData("<pre class=language-c><span class='token comment'>// why</span>\nf();</pre>", "```c\n// why\nf();\n```")]
    [InlineData("<ul><li><input type=checkbox checked> moor the boat</ul>", "[x] moor the boat")]
    [InlineData("<h2 id=related-work>Related work</h2>", "## Related work")]
    [InlineData("<table><tr><th align=right>k<th>v<tr><td>1<td>2</table>", "-: |")]
    [InlineData("<p>So <script type='math/tex'>x^2</script> holds.</p>", "So $x^2$ holds.")]
    [InlineData("<aside class='admonition tip'><p>Go early.</p></aside>", "Go early.")]
    [InlineData("<p>Noted.<sup><a href='#fn'>1</a></sup></p><footer><ol><li id=fn>At Dover.</ol></footer>", "[^1]: At Dover.")]
    [InlineData("<p><img class=lazy><noscript><img src=p.png></noscript></p>", "![](https://example.com/blog/p.png)")]
    public void Readability_does_not_damage_what_it_keeps(string html, string markdown) =>
        Assert.Contains(markdown, Import(Readable, SamplePage.With(html)).Tree.ToMarkdown(), StringComparison.Ordinal);

    [Theory]
    [InlineData("", "a.html?q=1", "https://example.com/blog/a.html?q=1")]
    [InlineData("", "/a", "https://example.com/a")]
    [InlineData("", "../a", "https://example.com/a")]
    [InlineData("", "//example.org/a", "https://example.org/a")]
    [InlineData("", "#nowhere", "https://example.com/blog/tides.html#nowhere")]
    [InlineData("", "mailto:a@example.com", "mailto:a@example.com")]
    [InlineData("<base href='/docs/'>", "a", "https://example.com/docs/a")]
    public void The_url_makes_links_absolute(string head, string href, string expected)
    {
        foreach (var options in new[] { Readable, Readable with { Readability = false } })
        {
            Assert.Contains($"<a href=\"{expected}\">here</a>", Import(options, SamplePage.With($"<p>The chart is <a href='{href}'>here</a>.</p>", head)).Tree.ToHtml(), StringComparison.Ordinal);
        }
    }

    [Fact]
    public void Without_a_url_links_stay_as_written() =>
        Assert.Contains("[here](a.html)", Import(new() { Readability = true }, SamplePage.With("<p>The chart is <a href=a.html>here</a>.</p>")).Tree.ToMarkdown(), StringComparison.Ordinal);

    [Fact]
    public void The_title_author_and_the_rest_are_on_the_result()
    {
        var result = Import(Readable);

        Assert.Equal(("How the tides fill a harbour", "Ada Marsh", "Why water moves.", "Coast Notes", "en-GB"), (result.Title, result.Author, result.Excerpt, result.SiteName, result.Language));
        Assert.Equal(("https://example.com/cover.png", TimeSpan.FromHours(1)), (result.Image?.AbsoluteUri, result.Published?.Offset));
        Assert.Equal(new DateTimeOffset(2024, 3, 1, 8, 0, 0, TimeSpan.Zero), result.Published);
        Assert.True(result.HasArticle);
    }

    [Fact]
    public void Json_ld_is_read_and_broken_json_ld_is_skipped()
    {
        var result = Import(new(), """
            <script type="application/ld+json">{ broken</script>
            <script type="application/ld+json">{"@graph": [{"@type": "WebSite", "name": "Site"},
              {"@type": ["NewsArticle"], "headline": "Ebb &amp; flow", "author": [{"name": "A"}, "B"], "datePublished": "2024-03-01"}]}</script>
            """);

        Assert.Equal(("Ebb & flow", "A, B", new DateTimeOffset(2024, 3, 1, 0, 0, 0, TimeSpan.Zero)), (result.Title, result.Author, result.Published));
    }

    [Theory]
    [InlineData("01/02/2024")]
    [InlineData("March 1st")]
    public void An_ambiguous_date_is_not_guessed(string date) => Assert.Null(Import(new(), $"<meta name=date content='{date}'>").Published);

    [Theory]
    [InlineData(null, "The tide")]
    [InlineData(FrontMatterFormat.Yaml, "---\ntitle: How the tides fill a harbour\n---\n")]
    [InlineData(FrontMatterFormat.Toml, "+++\ntitle = \"How the tides fill a harbour\"\n+++\n")]
    public void Front_matter_is_off_yaml_or_toml(FrontMatterFormat? format, string start) =>
        Assert.StartsWith(start, Import(Readable with { FrontMatter = format, Fields = ["title"] }).Tree.ToMarkdown(), StringComparison.Ordinal);

    [Fact]
    public void All_fields_are_kept_by_default() =>
        Assert.Equal(["title", "author", "published", "excerpt", "siteName", "language", "image", "url"], Import(Readable).Metadata.Keys);

    [Fact]
    public void Fields_are_an_allow_list() => Assert.Equal("{siteName: 'Coast Notes', author: 'Ada Marsh'}", Metadata(Readable with { Fields = ["sitename", "author"] }));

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
        Metadata(Readable with { Fields = ["author"], ExtraMetadata = new Dictionary<string, object?> { ["tags"] = new[] { "sea" }, ["author"] = "Staff", ["rank"] = 2 } }));

    [Fact]
    public void The_source_link_has_the_original_title_and_url_whatever_the_fields_do()
    {
        var options = Readable with { SourceLink = true, Fields = [], ExtraMetadata = new Dictionary<string, object?> { ["title"] = "Other", ["url"] = "other" } };

        Assert.EndsWith("\n\nSource: [How the tides fill a harbour](https://example.com/blog/tides.html)\n", Import(options).Tree.ToMarkdown(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(200, 100, null, null, false)]
    [InlineData(400, 250, null, null, false)]
    [InlineData(400, 240, null, null, true)]
    [InlineData(300, 100, null, null, true)]
    [InlineData(400, 250, 0.7, null, true)]
    [InlineData(200, 100, null, 150, true)]
    public void An_excerpt_that_only_repeats_the_content_is_dropped(int contentLength, int excerptLength, double? threshold, int? minimum, bool isKept)
    {
        var options = Readable with { ExcerptThreshold = threshold ?? Readable.ExcerptThreshold, ExcerptMinContentLength = minimum ?? Readable.ExcerptMinContentLength };
        var html = $"<meta name=description content={new string('a', excerptLength)}><p>{new string('a', contentLength)}</p>";

        var result = Import(options, html);

        Assert.Equal((isKept, isKept), (result.Excerpt is not null, result.Metadata.ContainsKey("excerpt")));
        Assert.NotNull(Import(options with { DropRepeatedExcerpt = false }, html).Excerpt);
    }

    [Fact]
    public void An_excerpt_in_other_words_is_kept_however_short_the_content() => Assert.Equal("Why water moves.", Import(Readable, SamplePage.With(head: Head, paragraphs: 0)).Excerpt);

    [Fact]
    public void The_first_paragraph_stands_in_for_a_missing_description() => Assert.Equal(SamplePage.Lead, Import(Readable, SamplePage.With()).Excerpt);

    [Theory]
    [InlineData("")]
    [InlineData("<div id=app>Loading…</div><script>start()</script>")]
    [InlineData("<h1>Index</h1><ul><li><a href=a>The first of many links here</a><li><a href=b>The second of many links</a></ul>")]
    [InlineData("<frameset><frame src=a.html></frameset>")]
    public void A_page_with_no_article_gives_a_clear_result(string body)
    {
        var result = Import(Readable with { SourceLink = true }, $"<title>App</title>{body}");

        Assert.Equal((false, "App", "MB070"), (result.HasArticle, result.Title, Assert.Single(result.Tree.Diagnostics).Code));
        Assert.Empty(result.Tree.Children);
    }

    [Theory]
    [InlineData("<i></i>", 8_000)]
    [InlineData("<i><b></b><b></b><b></b><b></b></i>", 5_000)]
    public void A_page_too_costly_for_readability_keeps_its_article_element(string filler, int count)
    {
        var tree = Import(Readable, SamplePage.With(string.Concat(Enumerable.Repeat(filler, count)))).Tree;

        Assert.Equal("MB071", Assert.Single(tree.Diagnostics).Code);
        Assert.Matches("(?s)^How the tides.*each of them.$", tree.ToPlainText());
    }

    [Fact]
    public void Nothing_is_fetched()
    {
        var listener = new System.Net.Sockets.TcpListener(System.Net.IPAddress.Loopback, 0);
        listener.Start();
        using var stop = listener;
        var url = new Uri($"http://{listener.LocalEndpoint}/page");

        var result = Import(Readable with { Url = url }, SamplePage.With("<img src=p.png><iframe src=f></iframe><script src=s.js></script>", "<link rel=stylesheet href=s.css>"));

        Assert.Contains($"http://{listener.LocalEndpoint}/p.png", result.Tree.ToHtml(), StringComparison.Ordinal);
        Assert.False(listener.Pending());
    }

    [Fact]
    public void A_mistake_in_the_options_throws_at_once_and_says_how_to_fix_it()
    {
        Assert.Contains("Choose from title, author", Assert.Throws<ArgumentException>(() => new HtmlImporter(new() { Fields = ["byline"] })).Message, StringComparison.Ordinal);
        Assert.Contains("Set Url", Assert.Throws<ArgumentException>(() => new HtmlImporter(new() { SourceLink = true })).Message, StringComparison.Ordinal);
        Assert.Throws<ArgumentException>(() => new HtmlImporter(new() { Url = new("a", UriKind.Relative) }));
        Assert.Throws<ArgumentException>(() => new HtmlImporter(new() { ExcerptThreshold = 60 }));
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    public void The_current_culture_changes_nothing(string culture)
    {
        string Run() => Import(Readable with { FrontMatter = FrontMatterFormat.Yaml }, SamplePage.With("<P><IMG SRCSET='a.png 1.5x, b.png 2x'> <I>I</I></P>", Head)).Tree.ToMarkdown();

        Assert.Equal(Cultures.In("en-US", Run), Cultures.In(culture, Run));
    }

    private static HtmlImportResult Import(HtmlImportOptions options, string? html = null) => new HtmlImporter(options).Import(html ?? SamplePage.With(head: Head));

    private static string Metadata(HtmlImportOptions options) => PlainValues.Describe(Import(options with { FrontMatter = FrontMatterFormat.Yaml }).Tree.FrontMatter);
}
