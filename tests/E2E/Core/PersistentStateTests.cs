namespace MarkdownBlazor.Tests.E2E.Core;

public sealed class PersistentStateTests(TestBrowser browser)
{
    [Theory, MemberData(nameof(TestBrowser.InteractiveModes), MemberType = typeof(TestBrowser))]
    public async Task Each_call_gets_its_own_prerendered_state_back(HostMode mode)
    {
        const string Source =
            "<Remembered name=a />\n\n- <Remembered name=b />\n\n<Remembered name=a />\n\n<Twice><Remembered name=c /></Twice>";
        var scenario = new Scenario(Source) { Setups = [nameof(RepeatedChildren)] };

        // Blazor restores this state as it starts, so the tab must not come with a running runtime.
        await using var view = await browser.ShowAsync(mode, scenario, new() { Fresh = true });

        await AssertRestoredAsync(view, "a", "b", "a", "c", "c");
    }

    [Fact]
    public async Task So_does_each_island()
    {
        const string Source = "<OnServer name=a />\n\n<InBrowser name=b />\n\n<OnServer name=a />\n\n<InBrowser name=c />";
        await using var view = await browser.ShowAsync(HostMode.Static, new Scenario(Source) { Profile = nameof(RememberedIslands) });

        await AssertRestoredAsync(view, "a", "b", "a", "c");
    }

    private static async Task AssertRestoredAsync(ViewPage view, params string[] names)
    {
        var live = view.Locator(".remembered[data-live=true]");
        await Expect(live).ToHaveCountAsync(names.Length, new() { Timeout = 60_000 });

        var tokens = await live.AllTextContentsAsync();
        Assert.Equal(names.Select(name => $"{name} Static"), tokens.Select(token => token[..token.LastIndexOf(' ')]));
        Assert.Distinct(tokens);
        view.AssertClean();
    }
}
