namespace MarkdownBlazor.Tests.E2E.Demo;

public sealed class ImportTests(TestBrowser browser)
{
    [Fact]
    public async Task HTML_becomes_Markdown_and_a_preview()
    {
        await using var page = await browser.OpenDemoAsync("import");

        await page.Editor().FillAsync("<h1>Title</h1><p>Some <b>bold</b> text</p><script>run()</script>");

        await Expect(page.Locator("#output pre").First).ToHaveTextAsync("# Title Some **bold** text");
        await page.Tab("Preview").CheckAsync();
        await Expect(page.Locator("#output strong")).ToHaveTextAsync("bold");
        page.AssertClean();
    }

    [Fact]
    public async Task Text_copied_from_a_web_page_keeps_its_formatting()
    {
        await using var page = await browser.OpenDemoAsync("import");
        await page.Page.EvaluateAsync("getSelection().selectAllChildren(document.querySelector('header nav'))");
        await page.Page.Keyboard.PressAsync("ControlOrMeta+C");

        await page.Editor().PressAsync("ControlOrMeta+V");

        await Expect(page.Locator("#output")).ToContainTextAsync($"[Chat]({browser.DemoAddress}chat)");
    }
}
