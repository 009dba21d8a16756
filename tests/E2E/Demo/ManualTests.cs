using Microsoft.Extensions.DependencyInjection;

namespace MarkdownBlazor.Tests.E2E.Demo;

public sealed class ManualTests(TestBrowser browser)
{
    /// <summary>Links to these are out in the world. A page that moves keeps its old address with <c>redirect_from</c>.</summary>
    private const string ReleasedPages =
        "admonitions architecture assets attributes captions code-blocks components describing-components diagnostics directives "
        + "encryption extras files formats front-matter getting-started github-syntax headings images import inline-styles json masking "
        + "math migrating options packages performance plugins render-modes security slots streaming styling tables testing screenshot.png";

    private MarkdownSite Manual => browser.DemoServices.GetRequiredService<MarkdownSite>();

    [Fact]
    public void The_manual_has_no_mistake_and_its_summary_lists_every_page() => Assert.Equal("", string.Join('\n', Manual.Check()));

    [Fact]
    public async Task Every_page_and_every_released_address_answers()
    {
        using var client = new HttpClient { BaseAddress = browser.DemoAddress };
        var released = ReleasedPages.Split(' ').Select(name => $"/docs/{name}");
        foreach (var url in Manual.Pages.SelectMany(page => new[] { page.Url, page.MarkdownUrl }).Union(released))
        {
            using var response = await client.GetAsync(new Uri(url, UriKind.Relative), TestContext.Current.CancellationToken);
            Assert.True(response.IsSuccessStatusCode, $"{url} answers {response.StatusCode}.");
        }
    }

    [Fact]
    public async Task A_search_and_the_table_of_contents_scroll_to_their_headings()
    {
        await using var page = await browser.OpenDemoAsync("docs");
        await page.Button("Search").ClickAsync();
        await page.Page.Keyboard.TypeAsync("download size");
        await page.Page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator("#download-size")).ToBeInViewportAsync();

        var heading = page.Locator("article h2").First;
        await Expect(heading).Not.ToBeInViewportAsync();
        await page.Locator(".md-toc a").First.ClickAsync();
        await Expect(heading).ToBeInViewportAsync();
        await Expect(page.Locator(".md-toc a").First).ToHaveAttributeAsync("aria-current", "true");
        page.AssertClean();
    }
}
