using MarkdownBlazor.Import;
using static MarkdownBlazor.Tests.SampleImport;

namespace MarkdownBlazor.Tests;

public class HtmlImporterTests
{
    [Fact]
    public void Without_readability_the_whole_body_is_kept() =>
        Assert.Matches(
            "(?s)^Home About us.*Subscribe.*The tide.*All rights reserved.$",
            new HtmlImporter().Parse(SamplePage.With()).ToPlainText());

    [Theory]
    [InlineData(0)]
    [InlineData(6)]
    public void Readability_keeps_only_the_main_content(int paragraphs)
    {
        var text = Imported(Readable, SamplePage.With(paragraphs: paragraphs)).Tree.ToPlainText();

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
        Assert.Contains(markdown, Imported(Readable, SamplePage.With(html)).Tree.ToMarkdown(), StringComparison.Ordinal);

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
            Assert.Contains(
                $"<a href=\"{expected}\">here</a>",
                Imported(options, SamplePage.With($"<p>The chart is <a href='{href}'>here</a>.</p>", head)).Tree.ToHtml(),
                StringComparison.Ordinal);
        }
    }

    [Fact]
    public void Without_a_url_links_stay_as_written() =>
        Assert.Contains(
            "[here](a.html)",
            Imported(new() { Readability = true }, SamplePage.With("<p>The chart is <a href=a.html>here</a>.</p>")).Tree.ToMarkdown(),
            StringComparison.Ordinal);

    [Theory]
    [InlineData("")]
    [InlineData("<div id=app>Loading…</div><script>start()</script>")]
    [InlineData("<h1>Index</h1><ul><li><a href=a>The first of many links here</a><li><a href=b>The second of many links</a></ul>")]
    [InlineData("<frameset><frame src=a.html></frameset>")]
    public void A_page_with_no_article_gives_a_clear_result(string body)
    {
        var result = Imported(Readable with { SourceLink = true }, $"<title>App</title>{body}");

        Assert.Equal((false, "App", "MB070"), (result.HasArticle, result.Title, Assert.Single(result.Tree.Diagnostics).Code));
        Assert.Empty(result.Tree.Children);
    }

    [Theory]
    [InlineData("<i></i>", 8_000)]
    [InlineData("<i><b></b><b></b><b></b><b></b></i>", 5_000)]
    public void A_page_too_costly_for_readability_keeps_its_article_element(string filler, int count)
    {
        var tree = Imported(Readable, SamplePage.With(string.Concat(Enumerable.Repeat(filler, count)))).Tree;

        Assert.Equal("MB071", Assert.Single(tree.Diagnostics).Code);
        Assert.Matches("(?s)^How the tides.*each of them.$", tree.ToPlainText());
    }

    [Fact]
    public void Footnotes_and_tasks_are_labelled_in_the_processors_words()
    {
        var processor = new MarkdownProcessor(new() { Labels = { Translate = word => word.ToUpperInvariant() } });
        var tree = new HtmlImporter(processor: processor)
            .Parse("<ul><li><input type=checkbox>a<sup><a href='#n'>1</a></sup></ul><ol><li id=n>b</ol>");

        Assert.Equal(
            ["TASK", "FOOTNOTES", "BACK TO REFERENCE 1"],
            tree.Children.Descendants().OfType<ElementNode>().Select(node => node.GetAttribute("aria-label")).OfType<string>());
    }

    [Fact]
    public void Nothing_is_fetched()
    {
        var listener = new System.Net.Sockets.TcpListener(System.Net.IPAddress.Loopback, 0);
        listener.Start();
        using var stop = listener;
        var url = new Uri($"http://{listener.LocalEndpoint}/page");

        var result = Imported(
            Readable with { Url = url },
            SamplePage.With("<img src=p.png><iframe src=f></iframe><script src=s.js></script>", "<link rel=stylesheet href=s.css>"));

        Assert.Contains($"http://{listener.LocalEndpoint}/p.png", result.Tree.ToHtml(), StringComparison.Ordinal);
        Assert.False(listener.Pending());
    }

    [Fact]
    public void A_mistake_in_the_options_throws_at_once_and_says_how_to_fix_it()
    {
        Assert.Contains(
            "Choose from title, author",
            Assert.Throws<ArgumentException>(() => new HtmlImporter(new() { Fields = ["byline"] })).Message,
            StringComparison.Ordinal);
        Assert.Contains(
            "Set Url",
            Assert.Throws<ArgumentException>(() => new HtmlImporter(new() { SourceLink = true })).Message,
            StringComparison.Ordinal);
        Assert.Throws<ArgumentException>(() => new HtmlImporter(new() { Url = new("a", UriKind.Relative) }));
        Assert.Throws<ArgumentException>(() => new HtmlImporter(new() { ExcerptThreshold = 60 }));
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    public void The_current_culture_changes_nothing(string culture)
    {
        string Run() =>
            Imported(
                Readable with { FrontMatter = FrontMatterFormat.Yaml },
                SamplePage.With("<P><IMG SRCSET='a.png 1.5x, b.png 2x'> <I>I</I></P>", Head)).Tree.ToMarkdown();

        Assert.Equal(Cultures.In("en-US", Run), Cultures.In(culture, Run));
    }
}
