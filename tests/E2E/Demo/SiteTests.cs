namespace MarkdownBlazor.Tests.E2E.Demo;

public sealed class SiteTests(TestBrowser browser)
{
    [Theory]
    [InlineData("")]
    [InlineData("playground")]
    [InlineData("chat")]
    [InlineData("import")]
    [InlineData("showcase/server")]
    [InlineData("docs/sites")]
    public async Task A_page_is_accessible_in_both_schemes_and_fits_a_phone(string path)
    {
        await using var page = await browser.OpenDemoAsync(path);
        await Expect(page.Locator("main .md-view:not(:empty)").First).ToBeVisibleAsync();

        await page.AssertAccessibleAsync();
        await page.Page.SetViewportSizeAsync(360, 700);

        Assert.Equal(360, await page.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        page.AssertClean();
    }

    [Fact]
    public async Task The_home_pages_example_keeps_its_state_through_an_edit()
    {
        await using var page = await browser.OpenDemoAsync("");
        await page.Button("Likes: 41").ClickAsync();

        await page.Editor().FillAsync("Added above.\n\n" + await page.Editor().InputValueAsync());

        await Expect(page.Locator(".md-view > p").First).ToHaveTextAsync("Added above.");
        await Expect(page.Button("Likes: 42")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task The_chosen_theme_outlasts_navigation_and_reloading()
    {
        await using var page = await browser.OpenDemoAsync("docs");
        await page.Button("light and dark").ClickAsync();
        await Expect(page.Locator("html")).ToHaveCSSAsync("color-scheme", "dark");

        await page.Link("Import").First.ClickAsync();
        await Expect(page.Editor()).ToBeEditableAsync();
        await Expect(page.Locator("html")).ToHaveCSSAsync("color-scheme", "dark");

        await page.Page.ReloadAsync();
        await Expect(page.Locator("html")).ToHaveCSSAsync("color-scheme", "dark");
    }

    [Fact]
    public async Task The_first_tab_stop_skips_the_header()
    {
        await using var page = await browser.OpenDemoAsync("docs/testing");

        await page.Page.Keyboard.PressAsync("Tab");
        await Expect(page.Link("Skip to content")).ToBeInViewportAsync();
        await page.Page.Keyboard.PressAsync("Enter");
        await page.Page.Keyboard.PressAsync("Tab");

        await Expect(page.Locator("main a").First).ToBeFocusedAsync();
    }

    [Theory]
    [InlineData("nothing")]
    [InlineData("docs/nothing")]
    [InlineData("showcase/nothing")]
    public async Task An_unknown_address_answers_404_with_a_page(string path)
    {
        using var client = new HttpClient();

        using var response = await client.GetAsync(new Uri(browser.DemoAddress, path), TestContext.Current.CancellationToken);

        Assert.Equal(System.Net.HttpStatusCode.NotFound, response.StatusCode);
        Assert.Contains("There is no page here", await response.Content.ReadAsStringAsync(TestContext.Current.CancellationToken));
    }
}
