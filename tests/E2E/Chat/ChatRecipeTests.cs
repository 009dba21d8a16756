namespace MarkdownBlazor.Tests.E2E;

public sealed class ChatRecipeTests(TestBrowser browser)
{
    [Fact]
    public async Task The_manuals_page_has_history_stop_reasoning_citations_and_a_component()
    {
        await using var page = await browser.OpenHostAsync("chat-recipe");
        var first = page.Locator(".md-view").Nth(0);
        var second = page.Locator(".md-view").Nth(1);

        await AskAsync(page, "Why are there tides?");
        await Expect(first.Locator(".md-citation > a")).ToHaveTextAsync(["1", "2"]);
        await Expect(first.Locator("details.md-reasoning:not([open]) em")).ToHaveTextAsync("counter");
        await first.Locator("button").ClickAsync();
        await Expect(first.Locator("button")).ToContainTextAsync("1");

        var preview = first.Locator(".md-citation-preview").First;
        await first.GetByRole(AriaRole.Link, new() { Name = "Source 1: The moon" }).FocusAsync();
        await Expect(preview).ToBeInViewportAsync(new() { Ratio = 1 });
        await page.AssertAccessibleAsync(".md-view");
        await page.Page.Keyboard.PressAsync("Escape");
        await Expect(preview).ToBeHiddenAsync();

        await AskAsync(page, "stall");
        await Expect(second.Locator("strong")).ToHaveTextAsync("the tide table");
        await page.Page.GetByRole(AriaRole.Button, new() { Name = "Stop" }).ClickAsync();

        await Expect(page.Locator(".md-streaming")).ToHaveCountAsync(0);
        await Expect(second.Locator("> p")).ToHaveTextAsync("Read the tide table");
        await Expect(second.Locator("details")).ToContainTextAsync("4 messages");
        await Expect(first.Locator("button")).ToContainTextAsync("1");
        page.AssertClean();
    }

    [Fact]
    public async Task Reasoning_closes_at_its_end_unless_the_reader_has_toggled_it()
    {
        var scenario = new Scenario("<think>\nOne") { Streaming = true, Settings = { ["Preset"] = "Chat" } };
        await using var view = await browser.ShowAsync(HostMode.Server, scenario);
        await Expect(view.Locator("details[open]")).ToHaveCountAsync(1);

        await view.SetSourceAsync("<think>\nOne\n</think>\n\n<think>\nTwo", streaming: true);
        await Expect(view.Locator("details[open] p")).ToHaveTextAsync("Two");
        await view.Locator("summary").Last.ClickAsync();
        await view.Locator("summary").Last.PressAsync("Enter");
        await view.SetSourceAsync("<think>\nOne\n</think>\n\n<think>\nTwo more\n</think>\n\nDone.");

        await Expect(view.Locator("details[open] p")).ToHaveTextAsync("Two more");
        view.AssertClean();
    }

    private static async Task AskAsync(TestPage page, string question)
    {
        await page.Page.GetByLabel("Question").FillAsync(question);
        await page.Page.GetByRole(AriaRole.Button, new() { Name = "Ask" }).ClickAsync();
    }
}
