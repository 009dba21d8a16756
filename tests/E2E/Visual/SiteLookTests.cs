namespace MarkdownBlazor.Tests.E2E.Visual;

public sealed class SiteLookTests(TestBrowser browser)
{
    [Fact]
    public async Task A_wide_page_and_its_search_are_accessible_and_look_like_their_baselines()
    {
        await using var page = await OpenAsync(PageOptions.Desktop);
        await CheckAsync(page, "page.light");
        await page.SetDarkAsync(true);
        await CheckAsync(page, "page.dark");
        await page.AssertAccessibleAsync();

        await page.Page.Keyboard.PressAsync("/");
        await page.Page.Keyboard.TypeAsync("berth");
        await Expect(page.Locator("dialog [role=status]")).ToHaveTextAsync("Results: 6");
        await CheckAsync(page, "search.dark");
        await page.AssertAccessibleAsync();

        await page.SetDarkAsync(false);
        await page.Page.SetViewportSizeAsync(900, 600);
        await page.Page.GotoAsync("site/reference/signals");
        await Expect(page.Locator("md-site-search .opener")).ToBeVisibleAsync();
        await CheckAsync(page, "problems.tablet");
        await page.AssertAccessibleAsync();
        page.AssertClean();
    }

    [Fact]
    public async Task On_a_phone_the_lists_open_from_a_bar_and_close_at_a_link()
    {
        await using var page = await OpenAsync(PageOptions.Phone);
        await CheckAsync(page, "page.phone");
        await page.AssertAccessibleAsync();
        Assert.Equal(PageOptions.Phone.Width, await page.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));

        await page.Page.GetByRole(AriaRole.Button, new() { Name = "Menu" }).PressAsync("Enter");
        await CheckAsync(page, "menu.phone");
        await page.Page.Keyboard.PressAsync("Escape");

        await page.Page.GetByRole(AriaRole.Button, new() { Name = "On this page" }).ClickAsync();
        await page.Locator(".md-toc a").Last.ClickAsync();
        await Expect(page.Locator("#remove-it")).ToBeInViewportAsync();
        await Expect(page.Locator(".md-toc")).ToBeHiddenAsync();

        await page.Page.GetByRole(AriaRole.Button, new() { Name = "Menu" }).ClickAsync();
        await page.Locator(".md-site-navigation a:text('Tides')").ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync("Tides");
        await Expect(page.Locator(".md-site-navigation")).ToBeHiddenAsync();
    }

    private static async Task CheckAsync(TestPage page, string name)
    {
        if (!OperatingSystem.IsLinux()) return;
        var baseline = new Baseline($"Site/{name}");
        if (Baseline.IsUpdating) await baseline.UpdateAsync(page);
        await baseline.AssertMatchesAsync(page, $"site.{name}");
    }

    private async Task<TestPage> OpenAsync(PageOptions options)
    {
        var page = await browser.OpenHostAsync("site/guide/install", options with { Fresh = true });
        await Expect(page.Locator("md-site-search .opener")).ToBeVisibleAsync();
        await Expect(page.Locator(".md-toc [aria-current]")).ToHaveCountAsync(1);
        return page;
    }
}
