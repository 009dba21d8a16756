namespace MarkdownBlazor.Tests.E2E;

public sealed class GuardedIslandTests(TestBrowser browser)
{
    [Fact]
    public async Task A_guards_children_cross_to_a_circuit_but_never_to_the_browser()
    {
        const string Content = "<Counter /> <Nobody>SECRET</Nobody>";
        const string Source = $"<OnServer>{Content}</OnServer>\n\n<InBrowser>{Content}</InBrowser>";
        var scenario = new Scenario(Source) { Profile = nameof(GuardedIslands) };
        await using var view = await browser.ShowAsync(HostMode.Static, scenario);

        await Expect(view.Locator(".counter").First).ToBeEnabledAsync();
        await Expect(view.Locator(".alert")).ToContainTextAsync(["Refused", "Refused"]);

        var served = await (await view.Page.APIRequest.GetAsync(view.Page.Url)).TextAsync();
        Assert.Contains("\"type\":\"server\"", served);
        Assert.DoesNotContain("\"type\":\"webassembly\"", served);
        Assert.DoesNotContain("SECRET", served);
    }
}
