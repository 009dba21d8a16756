namespace MarkdownBlazor.Tests.E2E.Demo;

public sealed class DataTests(TestBrowser browser)
{
    [Fact]
    public async Task The_playgrounds_preview_follows_its_data_pane()
    {
        await using var page = await browser.OpenDemoAsync("playground?example=data");
        await Expect(page.Locator("#preview h1")).ToHaveTextAsync("Hello, Ada");
        await page.Button("Show").Last.ClickAsync();
        await Expect(page.Locator(".pane-bar [role=status]")).ToContainTextAsync("[id, 2]");
        await page.Page.ScreenshotAsync(new() { Path = Repository.PathOf("artifacts", "forms", "playground.png") });

        await page.Page.GetByLabel("Data as JSON").FillAsync("""{ "user": { "name": "Bo", "admin": true }, "orders": [{ "id": 1 }] }""");
        await Expect(page.Locator("#preview")).ToContainTextAsync("You may cancel orders.");
        await Expect(page.Locator("#diagnostics")).ToContainTextAsync("MB051");
        await page.Page.GetByLabel("Data as JSON").FillAsync("{");
        await Expect(page.Locator("details [role=status]")).ToContainTextAsync("not a JSON object");
        await Expect(page.Locator("#preview h1")).ToHaveTextAsync("Hello, Bo");
        page.AssertClean();
    }

    [Fact]
    public async Task The_chats_form_reaches_the_app()
    {
        await using var page = await browser.OpenDemoAsync("chat");
        await page.Page.GetByLabel("Speed").FillAsync("300");
        await page.Button("Can I book a table?").ClickAsync();

        var answer = page.Locator(".answer").Last;
        await answer.GetByLabel("Name").FillAsync("Bo");
        await answer.GetByLabel("Guests").FillAsync("9");
        await Expect(answer).ToContainTextAsync("set menu");
        await answer.Locator("tr:has-text('Old hall') button").ClickAsync();
        await Expect(answer.Locator("> [role=status]")).ToContainTextAsync("Old hall for 9, in the name of Bo");
        await page.Page.ScreenshotAsync(new() { Path = Repository.PathOf("artifacts", "forms", "chat.png") });
        page.AssertClean();
    }
}
