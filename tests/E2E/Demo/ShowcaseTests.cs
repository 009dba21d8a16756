namespace MarkdownBlazor.Tests.E2E.Demo;

public sealed class ShowcaseTests(TestBrowser browser)
{
    [Theory]
    [InlineData("static", "Static")]
    [InlineData("server", "Server")]
    [InlineData("webassembly", "WebAssembly")]
    public async Task The_document_is_live_in_each_mode(string mode, string renderer)
    {
        await using var page = await browser.OpenDemoAsync($"showcase/{mode}");

        await AssertLiveAsync(page, renderer);
        await Expect(page.Locator("#showcase .alert")).ToContainTextAsync("A component with children");
        await Expect(page.Locator("#showcase a.video")).ToHaveAttributeAsync("href", "https://www.youtube.com/watch?v=aqz-KE-bpKQ");
        await Expect(page.Locator("#diagnostics li"))
            .ToContainTextAsync(["(37,1): error MB018: A video needs its id", "(39,9): error MB018: Write 'youtube' as ::youtube"]);

        await page.Page.GetByLabel("Interest").FillAsync("0");
        await Expect(page.Locator(".chart .value").Last).ToHaveTextAsync("1,000");
        await page.Tab("Formula").CheckAsync();
        await Expect(page.Locator("#showcase math")).ToBeVisibleAsync();
        await Expect(page.Locator(".chart")).ToBeHiddenAsync();
        page.AssertClean();
    }

    [Fact]
    public async Task Auto_starts_on_the_server_and_later_visits_run_in_the_browser()
    {
        await using var page = await browser.OpenDemoAsync("showcase/auto");
        await AssertLiveAsync(page, "Server");

        // Blazor leaves this mark once the runtime is in the browser's cache.
        await page.Page.WaitForFunctionAsync("Object.keys(localStorage).some(key => key.startsWith('blazor-resource-hash'))");
        await page.Page.ReloadAsync();

        await AssertLiveAsync(page, "WebAssembly");
    }

    private static async Task AssertLiveAsync(TestPage page, string renderer)
    {
        await page.Button("Clicks: 3").ClickAsync();
        await Expect(page.Button("Clicks: 4")).ToBeVisibleAsync();
        await Expect(page.Locator("#renderer")).ToHaveTextAsync(renderer);
    }
}
