namespace MarkdownBlazor.Tests.E2E.Demo;

public sealed class ChatTests(TestBrowser browser)
{
    [Fact]
    public async Task A_component_in_the_answer_works_during_the_stream_and_keeps_its_state()
    {
        await using var page = await browser.OpenDemoAsync("chat");
        await Expect(page.Locator(".toolbar")).ToContainTextAsync("scripted");
        await page.Page.GetByLabel("Speed").FillAsync("40");

        await page.Locator(".md-streaming .savings input").FillAsync("10");
        await Expect(page.Locator(".md-streaming output")).ToHaveTextAsync("10%");
        await page.Page.GetByLabel("Speed").FillAsync("1000");
        await Expect(page.Locator(".md-streaming")).ToHaveCountAsync(0);

        await Expect(page.Locator(".answer output")).ToHaveTextAsync("10%");
        await Expect(page.Locator(".answer .chart .value").Last).ToHaveTextAsync("10,835");
        await Expect(page.Locator(".answer tbody tr")).ToHaveCountAsync(3);
        await Expect(page.Locator(".answer math").Last).ToBeVisibleAsync();
        await Expect(page.Locator(".answer")).ToContainTextAsync("YearsToDouble");
        await Expect(page.Button("Helpful")).ToBeInViewportAsync();
        page.AssertClean();
    }

    [Fact]
    public async Task Stop_ends_the_answer_where_it_is()
    {
        await using var page = await browser.OpenDemoAsync("chat");
        await page.Page.GetByLabel("Speed").FillAsync("20");
        await page.Button("How do I stream").ClickAsync();
        var answer = page.Locator(".answer").Nth(1);
        await Expect(answer).ToContainTextAsync("Append");

        await page.Button("Stop").ClickAsync();

        await Expect(page.Locator(".md-streaming")).ToHaveCountAsync(0);
        await Expect(answer).Not.ToContainTextAsync("stranger");
        await Expect(page.Button("Stop")).ToBeDisabledAsync();
    }

    [Fact]
    public async Task The_switch_shows_the_same_slips_without_repair()
    {
        await using var page = await browser.OpenDemoAsync("chat");
        await page.Page.GetByLabel("Speed").FillAsync("1000");
        await page.Button("Can you be sloppy").ClickAsync();
        var answer = page.Locator(".answer").Nth(1);
        await Expect(answer.Locator(".md-view:not(.md-streaming) > p:last-child strong")).ToHaveTextAsync("commit");
        await Expect(answer.Locator("td")).ToHaveCountAsync(3);

        await page.Page.GetByLabel("Repair").UncheckAsync();

        await Expect(answer).ToContainTextAsync("|---|---|");
        page.AssertClean();
    }
}
