namespace MarkdownBlazor.Tests.E2E;

public sealed class ScrollOnceTests(TestBrowser browser)
{
    // Counts the views that have asked for a scroll, so that a test knows when none is going to come.
    private const string CountRequests = "window.requests = 0; addEventListener('md-fragment-shown', () => window.requests++);";

    [Fact]
    public async Task A_reader_stays_put_when_the_page_turns_interactive_and_when_a_view_is_mounted_anew()
    {
        await using var page = await browser.OpenHostAsync("/sample.svg", new() { InitScript = CountRequests });
        var hasMoved = new TaskCompletionSource();
        await page.Page.RouteAsync("**/_blazor/negotiate*", async route =>
        {
            await hasMoved.Task;
            await route.ContinueAsync();
        });
        await page.Page.GotoAsync("/remounting/full#part-two");
        await Expect(page.Locator("#part-two")).ToBeInViewportAsync();

        await ScrollAsync(page, 0);
        hasMoved.SetResult();
        await page.Page.WaitForFunctionAsync("requests === 1");
        Assert.Equal(0, await TopAsync(page));

        await ScrollAsync(page, 300);
        await MountAsync(page);
        Assert.Equal(300, await TopAsync(page));

        await page.Page.EvaluateAsync("Blazor.navigateTo('/remounting/other#part-three')");
        await Expect(page.Locator("#part-three")).ToBeInViewportAsync();
        page.AssertClean();
    }

    [Fact]
    public async Task Late_text_is_scrolled_to_once_unless_the_reader_has_moved()
    {
        await using var page = await browser.OpenHostAsync("/remounting/empty#part-two", new() { InitScript = CountRequests });
        await MountAsync(page);
        await Expect(page.Locator("#part-two")).ToBeInViewportAsync();

        await ScrollAsync(page, 0);
        await MountAsync(page);
        Assert.Equal(0, await TopAsync(page));

        await page.Page.ReloadAsync();
        await page.WaitForInteractiveAsync();
        await ScrollAsync(page, 300);
        await MountAsync(page);
        Assert.Equal(300, await TopAsync(page));
        page.AssertClean();
    }

    private static Task<int> TopAsync(TestPage page) => page.Page.EvaluateAsync<int>("Math.round(scrollY)");

    private static async Task ScrollAsync(TestPage page, int top) =>
        await page.Page.EvaluateAsync("top => new Promise(done => { scrollTo(0, top); requestAnimationFrame(done); })", top);

    /// <summary>Clicks by script, since Playwright would scroll to the button.</summary>
    private static async Task MountAsync(TestPage page)
    {
        var before = await page.Locator("#mount").EvaluateAsync<int>("button => { button.click(); return requests; }");
        await page.Page.WaitForFunctionAsync("before => requests > before", before);
    }
}
