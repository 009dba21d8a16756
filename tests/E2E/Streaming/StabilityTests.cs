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
        "\nThe answer **goes on** with a [link](#more)[^n].\n\n- one\n- two\n\n```cs\nvar x = 1;\n```\n\n"
        + "| a | b |\n|---|---|\n| 1 | 2 |\n\n[^n]: A note.\n";

    private static readonly string Filler = string.Concat(Enumerable.Repeat("Some *more* words that fill the container.\n\n", 30));

    /// <summary>What opens each, what starts its later lines, and what ends it.</summary>
    private static readonly (string Open, string Prefix, string Close)[] Containers =
    [
        ("<Alert>\n\n", "", "\n</Alert>"),
        (":::note\n", "", ":::"),
        ("<details open><summary>Outer</summary>\n\n", "", "\n</details>"),
        ("> ", "> ", ""),
        ("1. ", "   ", ""),
    ];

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

    [Theory, MemberData(nameof(TestBrowser.InteractiveModes), MemberType = typeof(TestBrowser))]
    public async Task They_survive_inside_every_container_while_it_grows_and_when_the_stream_ends(HostMode mode)
    {
        await using var view = await browser.ShowAsync(mode, new Scenario("") { Streaming = true });
        foreach (var (open, prefix, close) in Containers)
        {
            // The filler takes the container past the length from which its finished blocks are no longer parsed.
            var start = open + Indent($"{Start}\n{Filler}\n", prefix);
            var whole = start + Indent(Rest, prefix) + close;
            await view.SetSourceAsync("", streaming: true);
            await view.SetSourceAsync(start, streaming: true);
            await LeaveStateAsync(view);

            for (var length = start.Length + 23; length < whole.Length; length += 23)
                await view.SetSourceAsync(whole[..length], streaming: true);
            await AssertStateAsync(view);

            await view.SetSourceAsync(whole);
            await Expect(view.Locator("td")).ToHaveTextAsync(["1", "2"]);
            await AssertStateAsync(view);
        }
        view.AssertClean();
    }

    /// <summary>A finished text shows as markup, which Blazor can only replace.</summary>
    [Theory, MemberData(nameof(TestBrowser.InteractiveModes), MemberType = typeof(TestBrowser))]
    public async Task They_survive_edits_beside_them_in_a_finished_text_and_a_stream_that_continues_it(HostMode mode)
    {
        await using var view = await browser.ShowAsync(mode, new Scenario(""));
        foreach (var (open, prefix, _) in Containers.Append(("", "", "")))
        {
            await view.SetSourceAsync("");
            await ShowAsync($"Before.\n\n{Start}");
            await LeaveStateAsync(view);

            var edited = $"Edited.\n\n<Counter />\n\n{Start.Replace("Folded", "Unfolded", StringComparison.Ordinal)}";
            await ShowAsync(edited);
            await Expect(view.Root.GetByText("Unfolded text.")).ToBeVisibleAsync();
            await ShowAsync($"{edited}\nIt goes on", streaming: true);
            await ShowAsync($"{edited}\nIt goes on and ends.");
            await AssertStateAsync(view);

            Task ShowAsync(string content, bool streaming = false) => view.SetSourceAsync(open + Indent(content, prefix), streaming);
        }
        view.AssertClean();
    }

    private static string Indent(string text, string prefix) => text.Replace("\n", $"\n{prefix}", StringComparison.Ordinal);

    private static async Task LeaveStateAsync(ViewPage view)
    {
        await view.Locator("summary:text-is('More')").ClickAsync();
        await view.Locator(".text-box input").FillAsync("typed");
        await Expect(view.Locator(".text-box output")).ToHaveTextAsync("typed");
        await SelectAsync(view.Root.GetByText("Select these words."), 7, 12);
    }

    private static async Task AssertStateAsync(ViewPage view)
    {
        Assert.Equal("these", await view.Page.EvaluateAsync<string>("getSelection().toString()"));
        await Expect(view.Locator("details[open] > summary:text-is('More')")).ToHaveCountAsync(1);
        await Expect(view.Locator(".text-box input")).ToHaveValueAsync("typed");
        await Expect(view.Locator(".text-box output")).ToHaveTextAsync("typed");
    }

    private static async Task SelectAsync(ILocator paragraph, int start, int end) =>
        await paragraph.EvaluateAsync(
            "(p, [start, end]) => getSelection().setBaseAndExtent(p.firstChild, start, p.firstChild, end)",
            new[] { start, end });
}
