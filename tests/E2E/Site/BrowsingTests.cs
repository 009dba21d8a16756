using Microsoft.Extensions.DependencyInjection;

namespace MarkdownBlazor.Tests.E2E.Site;

public sealed class BrowsingTests(TestBrowser browser)
{
    private static readonly PageOptions Own = new() { Fresh = true, Height = 500 };

    [Theory]
    [InlineData("site")]
    [InlineData("circuit-site")]
    public async Task A_reader_browses_and_searches_by_keyboard(string site)
    {
        await using var page = await browser.OpenHostAsync(site, Own);
        var keyboard = page.Page.Keyboard;

        await page.Locator(".counter").ClickAsync();
        await Expect(page.Locator(".counter")).ToHaveTextAsync("Count: 4");
        await Expect(page.Locator(".fold [role=tab]")).ToHaveTextAsync(["Sail", "Motor"]);
        await Expect(page.Locator(".fold a")).ToHaveAttributeAsync("href", $"/{site}/reference/tides");

        await keyboard.PressAsync("Control+k");
        await keyboard.TypeAsync("tidse");
        await Expect(page.Locator("[role=option] strong").Nth(1)).ToHaveTextAsync("Spring tides");
        await keyboard.PressAsync("ArrowDown");
        await keyboard.PressAsync("Enter");
        await Expect(page.Locator("h1")).ToHaveTextAsync("Tides");
        await Expect(page.Locator("dialog")).ToBeHiddenAsync();
        Assert.EndsWith($"/{site}/reference/tides#spring-tides", page.Page.Url);

        await page.Locator(".md-site-skip").PressAsync("Enter");
        await keyboard.PressAsync("Tab");
        await Expect(page.Locator("#md-site-main a").First).ToBeFocusedAsync();

        await Expect(page.Locator(".md-site-navigation a:text('Fees')")).ToHaveCountAsync(0);
        await page.Locator(".md-site-navigation a:text('Guide')").PressAsync("Enter");
        await page.Locator(".md-view a:text('tide table')").PressAsync("Enter");
        await Expect(page.Locator("body")).ToHaveTextAsync("High water at noon.");

        await page.Page.GotoAsync("sign-in/master");
        await page.Page.GotoAsync($"{site}/reference");
        await page.WaitForInteractiveAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync("Fees");
    }

    [Theory]
    [InlineData("site")]
    [InlineData("circuit-site")]
    public async Task Tabs_switch_together_are_remembered_and_open_for_a_link(string site)
    {
        await using var page = await browser.OpenHostAsync($"{site}/guide/install", Own);
        var selected = page.Locator("[role=tab][aria-selected=true]");

        await page.Locator("[role=tab]").First.PressAsync("ArrowRight");
        await Expect(selected).ToHaveTextAsync(["macOS", "macOS"]);
        await Expect(selected.First).ToBeFocusedAsync();
        await Expect(page.Locator(".md-tab:visible"))
            .ToHaveTextAsync(["Use Homebrew.", "Open the application."], new() { UseInnerText = true });

        await page.Page.ReloadAsync();
        await page.WaitForInteractiveAsync();
        await Expect(selected).ToHaveTextAsync(["macOS", "macOS"]);

        await page.Locator(".md-toc a:text('Winget')").ClickAsync();
        await Expect(page.Locator("#winget")).ToBeInViewportAsync();

        await page.Locator(".md-site-navigation a:text('Harbour')").ClickAsync();
        await page.Locator(".md-view a:text('to Windows')").ClickAsync();
        await Expect(page.Locator("#winget")).ToBeInViewportAsync();

        await page.Page.EmulateMediaAsync(new() { Media = Media.Print });
        await Expect(page.Locator(".md-tab-label:visible")).ToHaveCountAsync(5);
        page.AssertClean();
    }

    [Fact]
    public async Task Tabs_and_includes_work_on_a_lone_view_in_WebAssembly()
    {
        const string Text = "::::tabs\n:::tab[One]\n:::\n:::tab[Two]\n::include{src=a.md}\n:::\n::::";
        await using var view = await browser.ShowAsync(HostMode.WebAssembly, new Scenario(Text) { Setups = [nameof(TabsAndIncludes)] });

        await view.Locator("[role=tab]").Last.ClickAsync();
        await Expect(view.Locator(".md-tab strong")).ToBeVisibleAsync();
        view.AssertClean();
    }

    [Fact]
    public async Task With_no_script_every_panel_shows_and_search_is_a_form()
    {
        await using var page = await browser.OpenHostAsync("site/guide/install?csp=script-src%20'none'", Own);
        await Expect(page.Locator(".md-tab-label:visible")).ToHaveCountAsync(5);

        await page.Locator("input[type=search]").FillAsync("spring");
        await page.Page.RouteAsync("**/*.js", route => route.AbortAsync());
        await page.Page.Keyboard.PressAsync("Enter");
        await page.Locator(".md-site-results a:text('Spring tides')").ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync("Tides");
    }

    [Theory]
    [InlineData("scratch")]
    [InlineData("circuit-scratch")]
    public async Task Saving_a_file_updates_the_open_page_and_keeps_its_place(string site)
    {
        var folder = browser.HostServices.GetRequiredService<SiteSetup>().ScratchFolder;
        var part = Path.Combine(folder, $"_{site}.md");
        var filler = string.Concat(Enumerable.Repeat("Text.\n\n", 60));
        await File.WriteAllTextAsync(part, "First", TestContext.Current.CancellationToken);
        await File.WriteAllTextAsync(
            Path.Combine(folder, $"{site}.md"),
            $"<Counter />\n\n## Start\n\n{filler}::include{{src=_{site}.md}}",
            TestContext.Current.CancellationToken);
        browser.HostServices.GetRequiredKeyedService<MarkdownSite>(site).Refresh();

        await using var page = await browser.OpenHostAsync($"{site}/{site}#start", Own);
        await page.Locator(".counter").ClickAsync();
        await Expect(page.Locator(".counter")).ToHaveTextAsync("Count: 1");
        await page.Page.EvaluateAsync("scrollTo(0, 900)");

        foreach (var text in new[] { "Second", "Third" })
        {
            await File.WriteAllTextAsync(part, text, TestContext.Current.CancellationToken);
            await Expect(page.Locator(".md-view > p").Last).ToHaveTextAsync(text);
        }
        Assert.Equal(900, await page.Page.EvaluateAsync<int>("scrollY"));
        await Expect(page.Page).ToHaveURLAsync($"{site}/{site}#start");
        await Expect(page.Locator(".counter")).ToHaveTextAsync("Count: 1");
    }
}
