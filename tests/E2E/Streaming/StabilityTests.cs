namespace MarkdownBlazor.Tests.E2E;

public sealed class StabilityTests(TestBrowser browser)
{
    private const string Start = """
        Select these words.

        <details><summary>More</summary>

        Folded text.

        </details>

        <TextBox label="Name" />

        """;

    private const string Rest =
        "\nThe answer **goes on** with a [link](#more)[^n].\n\n- one\n- two\n\n```cs\nvar x = 1;\n```\n\n| a | b |\n|---|---|\n| 1 | 2 |\n\n[^n]: A note.\n";

    [Theory, MemberData(nameof(TestBrowser.InteractiveModes), MemberType = typeof(TestBrowser))]
    public async Task A_selection_an_open_details_and_typed_text_survive_streaming_and_insertions_above(HostMode mode)
    {
        await using var view = await browser.ShowAsync(mode, new Scenario(Start) { Streaming = true });
        await view.Locator("summary").ClickAsync();
        await view.Locator(".text-box input").FillAsync("typed");
        await Expect(view.Locator("output")).ToHaveTextAsync("typed");
        await SelectAsync(view.Root.Locator("p").First, 7, 12);

        for (var length = 9; length < Rest.Length; length += 9) await view.SetSourceAsync(Start + Rest[..length], streaming: true);
        await AssertKeptAsync();

        await view.SetSourceAsync(Start + Rest);
        await Expect(view.Locator("td")).ToHaveTextAsync(["1", "2"]);
        await AssertKeptAsync();

        // Blocks of the same kinds come first, so that matching by position would hand the state to them.
        const string Above =
            "Another paragraph.\n\n<details><summary>Other</summary>\n\nText.\n\n</details>\n\n<TextBox label=\"Other\" />\n\n";
        await view.SetSourceAsync(Above + Start + Rest);
        await Expect(view.Root.GetByLabel("Other")).ToHaveValueAsync("");
        await AssertKeptAsync();

        await view.SetSourceAsync(string.Concat(Enumerable.Range(0, 300).Select(line => $"Line {line}.\n\n")) + Above + Start + Rest);
        await AssertKeptAsync();
        view.AssertClean();

        async Task AssertKeptAsync()
        {
            Assert.Equal("these", await view.Page.EvaluateAsync<string>("getSelection().toString()"));
            await Expect(view.Locator("details[open] > summary")).ToHaveTextAsync(["More"]);
            await Expect(view.Locator(".text-box:has-text('Name') input")).ToHaveValueAsync("typed");
            await Expect(view.Locator(".text-box:has-text('Name') output")).ToHaveTextAsync("typed");
        }
    }

    [Theory, MemberData(nameof(TestBrowser.InteractiveModes), MemberType = typeof(TestBrowser))]
    public async Task The_reader_keeps_typing_in_a_component_that_is_still_growing(HostMode mode)
    {
        const string Open = "<Alert>\n\n<TextBox />\n\nIt grows";
        await using var view = await browser.ShowAsync(mode, new Scenario(Open) { Streaming = true });
        await view.Locator(".text-box input").FocusAsync();
        await view.Page.Keyboard.TypeAsync("a");

        await view.SetSourceAsync($"{Open} and grows.\n\n- more", streaming: true);
        await view.Page.Keyboard.TypeAsync("b");
        await view.SetSourceAsync($"# Above\n\n{Open} and grows.\n\n- more\n\n</Alert>");
        await view.Page.Keyboard.TypeAsync("c");

        await Expect(view.Locator(".alert output")).ToHaveTextAsync("abc");
        view.AssertClean();
    }

    private static async Task SelectAsync(ILocator paragraph, int start, int end) =>
        await paragraph.EvaluateAsync(
            "(p, [start, end]) => getSelection().setBaseAndExtent(p.firstChild, start, p.firstChild, end)",
            new[] { start, end });
}
