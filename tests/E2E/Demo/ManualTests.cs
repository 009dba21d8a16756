using MarkdownBlazor.Demo.Manual;

namespace MarkdownBlazor.Tests.E2E.Demo;

public sealed class ManualTests(TestBrowser browser)
{
    [Fact]
    public void Pages_take_their_order_and_titles_from_the_readme_and_unlisted_ones_follow()
    {
        var library = new ManualLibrary(new Dictionary<string, string>
        {
            ["docs/a.md"] = "# Unlisted",
            ["docs/b.md"] = "# Heading of b",
            ["docs/c.md"] = "# Heading of c",
            ["README.md"] =
                "See [b](docs/b.md).\n\n| Page | About |\n|-|-|\n| [First](docs/c.md) | [a](docs/a.md) |\n| [b.md](docs/b.md) | |\n| [Gone](docs/x.md) | |",
        });

        Assert.Equal(
            [("docs", "Overview"), ("docs/c", "First"), ("docs/b", "Heading of b"), ("docs/a", "Unlisted")],
            library.Articles.Select(article => (article.Route, article.Title)));
    }

    [Theory]
    [InlineData("[x](b.md#part)", "<a href=\"docs/b#part\">x</a>")]
    [InlineData("[x](./b.md)", "<a href=\"docs/b\">x</a>")]
    [InlineData("[x](../README.md#limits)", "<a href=\"docs#limits\">x</a>")]
    [InlineData("[x](#part)", "<a href=\"#part\">x</a>")]
    [InlineData("[x](https://example.org/b.md)", "<a href=\"https://example.org/b.md\">x</a>")]
    [InlineData("![x](screenshot.png)", "src=\"docs/screenshot.png\"")]
    [InlineData("[x](../src/Code.cs)", "<p>x</p>")]
    public void Links_between_files_become_routes(string markdown, string html)
    {
        var library = new ManualLibrary(
            new Dictionary<string, string> { ["README.md"] = "", ["docs/a.md"] = markdown, ["docs/b.md"] = "" });

        Assert.Contains(html, library.Articles[1].Tree.ToHtml());
    }

    [Fact]
    public async Task Every_file_in_docs_is_a_page()
    {
        await using var page = await browser.OpenDemoAsync("docs");

        foreach (var name in Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(Path.GetFileNameWithoutExtension))
        {
            await page.Locator($"nav.pages a[href='docs/{name}']").ClickAsync();
            await Expect(page.Locator("nav.pages [aria-current=page]")).ToHaveAttributeAsync("href", $"docs/{name}");
            await Expect(page.Locator("article h1")).ToBeVisibleAsync();
        }
        Assert.Empty(page.Errors);
    }

    [Fact]
    public async Task The_table_of_contents_scrolls_to_its_heading()
    {
        await using var page = await browser.OpenDemoAsync("docs/testing");
        var heading = page.Locator("article :is(h2, h3)").Last;
        await Expect(heading).Not.ToBeInViewportAsync();

        await page.Locator(".md-toc a").Last.ClickAsync();

        await Expect(heading).ToBeInViewportAsync();
        Assert.Contains("/docs/testing#", page.Page.Url);
    }
}
