namespace MarkdownBlazor.Tests.E2E.Packages;

[Collection(typeof(InWorkshop))]
public sealed class NewAppTests(Workshop workshop, TestBrowser browser)
{
    [Fact]
    public async Task A_new_app_works_with_the_packages()
    {
        var app = await workshop.PublishWithPackagesAsync("Server");

        await app.RunAsync(async address =>
        {
            await AssertLiveAndStyledAsync(address);
            await AssertAddOnsWorkAsync(address);
        });
    }

    [Fact]
    public async Task A_new_app_on_dotnet_8_works_with_the_packages()
    {
        var app = await workshop.PublishWithPackagesAsync("Net8");

        await app.RunAsync(async address =>
        {
            await AssertLiveAndStyledAsync(address);
            await AssertLiveAndStyledAsync(new(address, "island"));
            await AssertSiteIsServedAsync(address);
            await AssertAddOnsWorkAsync(address);
        });
    }

    [Fact]
    public async Task A_new_app_works_with_a_project_reference_to_a_shallow_clone()
    {
        Assert.SkipUnless(Path.Exists(Repository.PathOf(".git")), "A source archive cannot be cloned.");
        var clone = workshop.PathOf("a clone");
        await new Command(Repository.Root, "git", "clone", "--depth", "1", "--no-local", ".", clone).RunAsync();

        var app = await workshop.PublishAsync("Server", new() { ["MarkdownBlazorClone"] = clone });

        Assert.DoesNotContain(": warning ", app.Log);
        await app.RunAsync(AssertLiveAndStyledAsync);
    }

    private async Task AssertSiteIsServedAsync(Uri address)
    {
        await using var page = await browser.OpenAsync(new(address, "docs"));
        await Expect(page.Locator(".md-site-navigation [aria-current]")).ToHaveTextAsync("Docs");
        await Expect(page.Locator("md-site-search .opener")).ToBeVisibleAsync();
        Assert.Equal(404, (await page.Page.GotoAsync(new Uri(address, "docs/nothing").AbsoluteUri))!.Status);
        await Expect(page.Locator("h1")).ToHaveTextAsync("Page not found");
    }

    private async Task AssertAddOnsWorkAsync(Uri address)
    {
        await using var page = await browser.OpenAsync(new(address, "add-ons"));
        await Expect(page.Locator("#math .katex")).ToBeVisibleAsync();
        await Expect(page.Locator("#imported p > :is(b, strong)")).ToHaveTextAsync("HTML");
        page.AssertClean();
    }

    private async Task AssertLiveAndStyledAsync(Uri address)
    {
        await using var page = await browser.OpenAsync(address);
        await page.Locator(".md-view button").ClickAsync();

        await Expect(page.Locator(".md-view button")).ToHaveTextAsync("Clicks so far: 4");
        await Expect(page.Locator(".md-view button strong")).ToHaveTextAsync("so far");
        await Expect(page.Locator(".md-view h1")).ToHaveCSSAsync("border-bottom-style", "solid");
        page.AssertClean();
    }
}
