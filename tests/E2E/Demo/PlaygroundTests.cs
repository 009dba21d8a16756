using System.Text.RegularExpressions;
using MarkdownBlazor.Demo.Playground;

namespace MarkdownBlazor.Tests.E2E.Demo;

public sealed class PlaygroundTests(TestBrowser browser)
{
    private const string Selection = "editor => editor.value.slice(editor.selectionStart, editor.selectionEnd)";

    [Fact]
    public async Task The_preview_the_tree_and_the_HTML_follow_the_text()
    {
        await using var page = await browser.OpenDemoAsync("playground");

        // The two faces share the first half of their surrogate pairs.
        await page.Editor().FillAsync("*Hi* 😀 <Counter />");
        await Expect(page.Locator("#preview")).ToContainTextAsync("Hi 😀");
        await page.Editor().FillAsync("*Hi* 😁 <Counter />");
        await Expect(page.Locator("#preview")).ToContainTextAsync("Hi 😁");

        await page.Tab("Tree").CheckAsync();
        await Expect(page.Locator("#output")).ToContainTextAsync("└─ component Counter (1,9)");
        await page.Tab("HTML").CheckAsync();
        await Expect(page.Locator("#output")).ToContainTextAsync("<p><em>Hi</em>");
        page.AssertClean();
    }

    [Fact]
    public async Task The_switches_change_how_the_text_is_read()
    {
        await using var page = await browser.OpenDemoAsync("playground");
        await page.Editor().FillAsync("~~old~~\n<i class=\"mine\">new</i>");
        await Expect(page.Locator("#preview :is(del, i.mine)")).ToHaveCountAsync(2);

        await page.Select("Preset").SelectOptionAsync("CommonMark");
        await Expect(page.Locator("#preview")).ToContainTextAsync("~~old~~");
        await page.Select("Security").SelectOptionAsync("Strict");
        await Expect(page.Locator("#preview i:not(.mine)")).ToBeVisibleAsync();
        await page.Button("Opt-in features").ClickAsync();
        await page.Page.GetByLabel("LineBreaks:Enabled").CheckAsync();
        await Expect(page.Locator("#preview br")).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task A_diagnostic_jumps_to_its_line_and_column()
    {
        await using var page = await browser.OpenDemoAsync("playground");
        await page.Editor()
            .FillAsync(string.Concat(Enumerable.Repeat("Text.\n\n", 100))
                + "Here: <Counter Strat=\"1\" />"
                + string.Concat(Enumerable.Repeat("\n\nText.", 100)));

        await page.Button("(201,7)").ClickAsync();

        await Expect(page.Editor()).ToBeFocusedAsync();
        Assert.Equal("<Counter Strat=\"1\" />", await page.Editor().EvaluateAsync<string>(Selection));
        await Expect(page.Button("Count: 0")).ToBeInViewportAsync();
    }

    [Fact]
    public async Task Scrolling_either_side_brings_the_same_text_into_the_other()
    {
        await using var page = await browser.OpenDemoAsync("playground");

        // The comment is tall in the editor and absent from the preview, so scrolling in proportion would miss by far.
        var paragraphs = Enumerable.Range(0, 200).Select(number => $"Paragraph {number}.\n\n");
        await page.Editor().FillAsync($"<!--{new string('\n', 400)}-->\n\n{string.Concat(paragraphs)}");
        await Expect(page.Locator("#preview p")).ToHaveCountAsync(200);
        const string LineHeight = "parseFloat(getComputedStyle(editor).lineHeight)";

        await page.Editor().EvaluateAsync($"editor => editor.scrollTop = (402 + 2 * 50) * {LineHeight} - editor.clientHeight / 2");
        await Expect(page.Locator("#preview p").Nth(50)).ToBeInViewportAsync();

        await page.Locator("#preview p").Nth(120).EvaluateAsync("paragraph => paragraph.scrollIntoView({ block: 'center' })");
        await page.Page.WaitForFunctionAsync(
            $"editor => Math.abs((editor.scrollTop + editor.clientHeight / 2) / {LineHeight} - (402 + 2 * 120)) < 8",
            await page.Editor().ElementHandleAsync());
    }

    [Fact]
    public async Task A_200_KB_document_can_be_pasted_and_edited()
    {
        await using var page = await browser.OpenDemoAsync("playground");
        var sections = Enumerable.Range(1, 1000).Select(number =>
            $"## Section {number}\n\nSome **bold** text with a [link](#section-1), some `code` and enough ordinary words to wrap the line.\n\n- One item\n- Another\n\n| Name | Value |\n|---|---|\n| Number | {number} |\n| Square | {number * number} |\n\n");
        var text = $"<Counter />\n\n{string.Concat(sections)}The end";
        Assert.True(text.Length > 200_000);

        await page.Page.EvaluateAsync("text => navigator.clipboard.writeText(text)", text);
        await page.Editor().PressAsync("ControlOrMeta+A");
        await page.Editor().PressAsync("ControlOrMeta+V");
        await Expect(page.Locator("#preview h2")).ToHaveCountAsync(1000);
        await page.Locator("#preview .counter").ClickAsync();
        await page.Editor().PressSequentiallyAsync(", *typed*");

        await Expect(page.Locator("#preview .md-view > p").Last).ToHaveTextAsync("The end, typed");
        await Expect(page.Locator("#preview .counter")).ToHaveTextAsync("Count: 1");
        page.AssertClean();
    }

    [Fact]
    public async Task The_keyboard_reaches_the_editor_the_tabs_and_the_components()
    {
        await using var page = await browser.OpenDemoAsync("playground");
        var keyboard = page.Page.Keyboard;

        await page.TabToAsync(page.Editor());
        await keyboard.PressAsync("ControlOrMeta+A");
        await keyboard.TypeAsync("- [ ] <Counter />");
        await Expect(page.Locator("#preview")).ToHaveTextAsync("Count: 0");
        await page.TabToAsync(page.Locator("#preview input"));
        await keyboard.PressAsync("Space");
        await Expect(page.Editor()).ToHaveValueAsync("- [x] <Counter />");
        await page.TabToAsync(page.Button("Count"));
        await keyboard.PressAsync("Enter");
        await Expect(page.Button("Count")).ToHaveTextAsync("Count: 1");
        await page.TabToAsync(page.Tab("Preview"));
        await keyboard.PressAsync("ArrowRight");

        await Expect(page.Locator("#output")).ToContainTextAsync("component Counter");
    }

    [Fact]
    public async Task Every_example_loads_and_only_those_about_mistakes_have_diagnostics()
    {
        await using var page = await browser.OpenDemoAsync("playground?example=slots");
        await Expect(page.Locator("#preview h1")).ToHaveTextAsync("Hello, Ada");

        foreach (var example in Example.All)
        {
            var firstWord = new MarkdownProcessor().Parse(example.Text).Outline[0].Text.Split(' ')[0];
            await page.Select("Example").SelectOptionAsync(example.Name);
            await Expect(page.Editor()).ToHaveValueAsync(example.Text);
            await Expect(page.Locator("#preview h1")).ToHaveTextAsync(new Regex($"^{firstWord}"));

            await Expect(page.Locator("#diagnostics"))
                .ToContainTextAsync(example.Name is "diagnostics" or "security" ? "MB0" : "No diagnostics");
            await Expect(page.Locator("#preview .md-error")).ToHaveCountAsync(0);
        }
        page.AssertClean();
    }

    [Fact]
    public async Task The_examples_own_key_unlocks_its_encrypted_block()
    {
        await using var page = await browser.OpenDemoAsync("playground?example=secrets");
        await Expect(page.Locator("#preview")).Not.ToContainTextAsync("treasure");

        var key = await page.Page.RunAndWaitForDownloadAsync(() => page.Link("private key").ClickAsync());
        await page.Locator(".md-unlock input").SetInputFilesAsync(await key.PathAsync());

        await Expect(page.Locator("#preview")).ToContainTextAsync("The treasure is under the third oak.");
    }

    [Fact]
    public async Task A_headings_edit_link_selects_its_section()
    {
        await using var page = await browser.OpenDemoAsync("playground?example=headings");

        await page.Locator("#preview h2 .md-edit-link").First.ClickAsync();

        Assert.Matches("^## Line breaks\n[^#]*breaks the line.$", await page.Editor().EvaluateAsync<string>(Selection));
    }
}
