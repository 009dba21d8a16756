using Xunit.Sdk;

namespace MarkdownBlazor.Tests.E2E;

/// <summary>Shows that the checks which other tests rely on can fail.</summary>
public sealed class TestHostTests(TestBrowser browser)
{
    [Theory, MemberData(nameof(TestBrowser.AllModes), MemberType = typeof(TestBrowser))]
    public async Task A_scenario_runs_in_its_mode_and_changes_without_a_page_load(HostMode mode)
    {
        await using var view = await browser.ShowAsync(mode, "first");
        await Expect(view.Locator("#scenario")).ToHaveAttributeAsync("data-renderer", mode.ToString());
        await Expect(view.Root).ToHaveTextAsync("first");
        await view.Page.EvaluateAsync("window.sameDocument = true");

        var longerThanACircuitMessage = new string('x', 100_000);
        await view.SetSourceAsync(longerThanACircuitMessage);

        Assert.Equal(longerThanACircuitMessage, (await view.Root.TextContentAsync())?.Trim());
        Assert.True(await view.Page.EvaluateAsync<bool>("window.sameDocument === true"));
        view.AssertClean();
    }

    [Fact]
    public async Task A_request_to_another_origin_is_recorded_and_stopped()
    {
        await using var view = await browser.ShowAsync(HostMode.Static, "text");
        var sameServerByAnotherName = $"http://localhost:{new Uri(view.Page.Url).Port}/sample.svg";

        var arrived = await view.Page.EvaluateAsync<bool>(
            "url => fetch(url, { mode: 'no-cors' }).then(() => true, () => false)",
            sameServerByAnotherName);

        Assert.False(arrived);
        Assert.Equal([sameServerByAnotherName], view.ForeignRequests);
        Assert.ThrowsAny<XunitException>(view.AssertClean);
    }

    [Fact]
    public async Task A_policy_violation_is_a_console_error()
    {
        await using var view = await browser.ShowAsync(
            HostMode.Server, new Scenario("text") { ContentSecurityPolicy = "script-src 'self'" });
        view.AssertClean();

        await view.Page.RunAndWaitForConsoleMessageAsync(() =>
            view.Page.EvaluateAsync(
                "document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }))"));

        Assert.Contains("script-src", Assert.Single(view.Errors));
        Assert.ThrowsAny<XunitException>(view.AssertClean);
    }

    [Fact]
    public async Task Axe_reports_a_fault_that_only_the_dark_scheme_has()
    {
        await using var view = await browser.ShowAsync(HostMode.Static, "text");
        await view.AssertAccessibleAsync("#scenario");
        await view.Root.EvaluateAsync("root => root.style.color = '#222'");

        var failure = await Assert.ThrowsAnyAsync<XunitException>(() => view.AssertAccessibleAsync("#scenario"));

        Assert.StartsWith("dark, color-contrast", failure.Message);
    }

    [Fact]
    public async Task A_lent_tab_keeps_nothing_of_its_last_test()
    {
        var pool = new TabPool(browser.LaunchedAsync);
        var tab = await pool.TakeBlankAsync(browser.DemoAddress, new() { Dark = true });
        await tab.LoadAsync("logo.svg");
        await tab.Page.EvaluateAsync("localStorage.theme = sessionStorage.draft = 'kept'");
        await tab.Page.EmulateMediaAsync(new() { ForcedColors = ForcedColors.Active });
        await pool.ReturnBlankAsync(tab);

        await using var again = await pool.TakeBlankAsync(browser.DemoAddress, PageOptions.Desktop);

        Assert.Same(tab, again);
        Assert.Empty(again.Requests);
        await again.LoadAsync("logo.svg");
        Assert.Equal(0, await again.Page.EvaluateAsync<int>("localStorage.length + sessionStorage.length"));
        Assert.False(await again.Page.EvaluateAsync<bool>("matchMedia('(prefers-color-scheme: dark), (forced-colors: active)').matches"));
    }

    [Fact]
    public async Task A_reused_WebAssembly_tab_shows_a_new_view()
    {
        await using (var first = await browser.ShowAsync(HostMode.WebAssembly, "first"))
        {
            await first.SetSourceAsync("changed");
        }

        await using var second = await browser.ShowAsync(HostMode.WebAssembly, "second");

        await Expect(second.Root).ToHaveTextAsync("second");
        await second.SetSourceAsync("third");
        await Expect(second.Root).ToHaveTextAsync("third");
        second.AssertClean();
    }
}
