namespace MarkdownBlazor.Tests.E2E.Core;

public sealed class FragmentLinkTests(TestBrowser browser)
{
    private static readonly string Filler = string.Concat(Enumerable.Range(1, 80).Select(number => $"Paragraph {number}.\n\n"));

    [Theory, MemberData(nameof(TestBrowser.AllModes), MemberType = typeof(TestBrowser))]
    public async Task A_footnote_link_scrolls_there_and_back_without_leaving_the_page(HostMode mode)
    {
        await using var view = await browser.ShowAsync(mode, $"A claim.[^1]\n\n{Filler}[^1]: Its source.");
        var (call, note) = (view.Root.Locator(".md-footnote-call a"), view.Root.Locator(".md-footnotes li"));
        var address = view.Page.Url;
        await view.Root.EvaluateAsync("root => root.sameElement = true");
        await Expect(note).Not.ToBeInViewportAsync();

        await call.ClickAsync();
        await Expect(note).ToBeInViewportAsync();
        await note.Locator(".md-footnote-back").ClickAsync();
        await Expect(call).ToBeInViewportAsync();

        Assert.StartsWith($"{address}#", view.Page.Url);
        Assert.True(await view.Root.EvaluateAsync<bool>("root => root.sameElement === true"));
        view.AssertClean();
    }

    [Theory, MemberData(nameof(TestBrowser.AllModes), MemberType = typeof(TestBrowser))]
    public async Task A_link_to_a_heading_follows_the_views_id_prefix(HostMode mode)
    {
        var scenario = new Scenario($"[Skip](#the-end)\n\n{Filler}## The end") { Attributes = new() { ["IdPrefix"] = "doc-" } };
        await using var view = await browser.ShowAsync(mode, scenario);

        await view.Page.GetByText("Skip").ClickAsync();

        await Expect(view.Locator("h2#doc-the-end")).ToBeInViewportAsync();
        view.AssertClean();
    }
}
