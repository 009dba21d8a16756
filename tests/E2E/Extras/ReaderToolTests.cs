using static MarkdownBlazor.Tests.E2E.ExtrasPage;

namespace MarkdownBlazor.Tests.E2E;

public sealed class ReaderToolTests(TestBrowser browser)
{
    private const string Table =
        "| Item | Sum |\n| --- | --: |\n| **a**, \"b\" | -1,200.5 |\n| =SUM(A1) | +4% |\n| `x\\|y` | -2+3 |\n| @cmd;=1 | one<br>two |\n";

    [Fact]
    public async Task A_table_is_copied_by_keyboard_as_Markdown_and_as_CSV_without_formulas()
    {
        await using var view = await ShowAsync(Table);
        await view.Page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);

        Assert.Equal(Table, await CopyAsync(view, "Copy as Markdown"));
        Assert.Equal(
            "Item,Sum\n\"a, \"\"b\"\"\",\"-1,200.5\"\n'=SUM(A1),+4%\nx|y,'-2+3\n\"'@cmd;'=1\",\"one\ntwo\"\n",
            await CopyAsync(view, "Copy as CSV"));
        await view.AssertAccessibleAsync("#scenario");
        view.AssertClean();
    }

    [Fact]
    public async Task Code_is_saved_under_a_name_that_fits_its_language()
    {
        (string Info, string Name)[] blocks =
            [("python", "code.py"), ("yaml title=\"../ci.yml\"", "ci.yml"), ("text title=\"bill.pdf.exe\"", "bill.pdf.exe.txt")];
        await using var view = await ShowAsync(string.Concat(blocks.Select(block => Fence(block.Info, "x = 1"))));

        foreach (var (index, block) in blocks.Index())
        {
            var file = await view.Page.RunAndWaitForDownloadAsync(() => Button(view, "Download").Nth(index).PressAsync("Enter"));
            Assert.Equal(block.Name, file.SuggestedFilename);
            Assert.Equal("x = 1\n", await File.ReadAllTextAsync(await file.PathAsync(), TestContext.Current.CancellationToken));
        }
    }

    [Fact]
    public async Task A_diagram_is_zoomed_and_moved_by_keyboard()
    {
        await using var view = await ShowAsync(Fence("mermaid", "flowchart LR\n  Moon --> Sea --> Tide"));
        await Button(view, "Enlarge").PressAsync("Enter");
        var picture = view.Locator("dialog img.light");
        var fitted = (await picture.BoundingBoxAsync())!.Width;

        for (var i = 0; i < 3; i++) await view.Page.Keyboard.PressAsync("+");

        Assert.InRange((await picture.BoundingBoxAsync())!.Width / fitted, 2.7, 2.8);
        await view.Locator(".pane").EvaluateAsync("pane => pane.scrollTo(0, 0)");
        await view.Page.Keyboard.PressAsync("ArrowRight");
        await Expect(view.Locator(".pane")).Not.ToHaveJSPropertyAsync("scrollLeft", 0);
        await view.AssertAccessibleAsync("#scenario");
        await view.Page.Keyboard.PressAsync("Escape");
        await Expect(Button(view, "Enlarge")).ToBeFocusedAsync();
        view.AssertClean();
    }

    [Fact]
    public async Task A_link_asks_before_it_leaves_for_a_host_that_is_not_listed()
    {
        await using var view = await ShowAsync("[own](/x) [listed](https://a.listed.example/) [far](//listed.example.far.example/p?q=1)");

        // It notes which clicks the browser would follow, and follows none.
        await view.Page.EvaluateAsync("""
            () => { window.followed = []; document.body.addEventListener("click", event => {
              const link = event.composedPath().find(node => node.href);
              if (link && !event.defaultPrevented) followed.push(link.textContent);
              if (link) event.preventDefault();
            }); }
            """);
        foreach (var name in new[] { "own", "listed", "far" }) await view.Root.GetByText(name, new() { Exact = true }).PressAsync("Enter");

        await Expect(view.Locator("dialog #host")).ToHaveTextAsync("listed.example.far.example");
        await view.AssertAccessibleAsync("#scenario");
        await view.Page.Keyboard.PressAsync("Enter");
        await Expect(view.Locator("dialog")).ToHaveCountAsync(0);
        await view.Root.GetByText("far", new() { Exact = true }).ClickAsync(new() { Button = MouseButton.Middle });
        await Expect(view.Locator("dialog a[target=_blank]")).ToHaveAttributeAsync("href", "http://listed.example.far.example/p?q=1");
        await view.Locator("dialog a").PressAsync("Enter");

        Assert.Equal(["own", "listed", "Open link"], await view.Page.EvaluateAsync<string[]>("followed"));
        view.AssertClean();
    }

    private static ILocator Button(ViewPage view, string name) => view.Page.GetByRole(AriaRole.Button, new() { Name = name });

    private static async Task<string> CopyAsync(ViewPage view, string button)
    {
        await Button(view, button).PressAsync("Enter");
        await Expect(Button(view, button)).ToHaveClassAsync("copied");
        return (await view.Page.EvaluateAsync<string>("navigator.clipboard.readText()")).ReplaceLineEndings("\n");
    }

    private Task<ViewPage> ShowAsync(string source) =>
        browser.ShowAsync(HostMode.Static, new Scenario(source) { Setups = [nameof(ReaderTools)] }, new() { Fresh = true });
}
