using static MarkdownBlazor.Tests.E2E.ExtrasPage;

namespace MarkdownBlazor.Tests.E2E;

public sealed class HighlightingTests(TestBrowser browser)
{
    private static readonly (string Language, string Code, string Kind, string Token)[] Samples =
    [
        ("C#", "sealed class A;", "keyword", "sealed"),
        ("razor", "<Alert />\n@code { int x = 12; }", "constant", "12"),
        ("fsharp", "let x = 1", "keyword", "let"),
        ("html", "<nav>x</nav>", "tag", "nav"),
        ("css", "a { color: red }", "constant", "color"),
        ("js", "run(1);", "function", "run"),
        ("ts", "let a: Shape;", "type", "Shape"),
        ("json", "[true]", "constant", "true"),
        ("yml", "name: x", "tag", "name"),
        ("xml", "<Project />", "tag", "Project"),
        ("sql", "SELECT a FROM b", "keyword", "SELECT"),
        ("bash", "ls # all", "comment", "# all"),
        ("powershell", "Get-Item x", "function", "Get-Item"),
        ("python", "def f(): pass", "keyword", "def"),
        ("java", "public class A {}", "keyword", "public"),
        ("go", "func f() {}", "keyword", "func"),
        ("rust", "fn main() {}", "function", "main"),
        ("diff", "-old\n+new", "inserted", "+new"),
    ];

    [Fact]
    public async Task The_promised_languages_are_coloured_for_light_and_for_dark()
    {
        await using var view = await browser.ShowAsync(
            HostMode.Static, With(string.Concat(Samples.Select(sample => Fence(sample.Language, sample.Code)))));

        foreach (var (language, _, kind, token) in Samples)
            await Expect(view.Locator($"md-code[language='{language}'] .{kind}").First).ToHaveTextAsync(token);

        var keyword = view.Locator(".keyword").First;
        var light = await keyword.EvaluateAsync<string>("token => getComputedStyle(token).color");
        await view.Root.EvaluateAsync("root => root.dataset.mdTheme = 'dark'");
        await Expect(keyword).Not.ToHaveCSSAsync("color", light);
        await view.AssertAccessibleAsync("#scenario");
        view.AssertClean();
    }

    [Fact]
    public async Task Lines_are_marked_and_numbered_and_only_the_code_is_copied()
    {
        const string Code = "one <b>\n\n\tthree\nfour";
        await using var view = await browser.ShowAsync(HostMode.Static, With(Fence("unknown {1,3-3,9-99999999} showLineNumbers=98", Code)));

        await Expect(view.Locator(".line.marked")).ToHaveTextAsync(["one <b>", "three"]);
        await Expect(view.Locator(".line span")).ToHaveCountAsync(0);
        await Expect(view.Locator("code.numbered")).ToHaveCSSAsync("counter-reset", "line 97");

        await view.Page.GetByRole(AriaRole.Button, new() { Name = "Copy" }).PressAsync("Enter");
        await Expect(view.Page.GetByRole(AriaRole.Status)).ToHaveTextAsync("Copied");
        Assert.Equal(Code, await ReadClipboardAsync(view));

        await view.Page.EvaluateAsync("navigator.clipboard.writeText('')");
        await view.Locator("code.numbered").SelectTextAsync();
        await view.Page.Keyboard.PressAsync("ControlOrMeta+C");
        Assert.Equal(Code, await ReadClipboardAsync(view));
    }

    [Fact]
    public async Task Copying_works_where_the_clipboard_api_is_refused()
    {
        await using var view = await browser.ShowAsync(HostMode.Static, With(Fence("", "a\nb")));
        await view.Page.EvaluateAsync("() => { navigator.clipboard.writeText = undefined; }");

        await view.Locator("md-code button").ClickAsync();

        await Expect(view.Page.GetByRole(AriaRole.Status)).ToHaveTextAsync("Copied");
        Assert.Equal("a\nb", await ReadClipboardAsync(view));
    }

    [Theory, MemberData(nameof(TestBrowser.InteractiveModes), MemberType = typeof(TestBrowser))]
    public async Task Streaming_code_keeps_its_colours_and_ends_as_if_it_had_come_whole(HostMode mode)
    {
        const string Start = "```cs\nusing A; // it";
        const string Code = "using A; // it grows\n/* two\n\nlines */ var s = \"text\";\nreturn 1;";
        var text = Fence("cs", Code) + "After.";
        await using var view = await browser.ShowAsync(mode, With(Start) with { Streaming = true });
        var first = (await view.Locator(".keyword").ElementHandleAsync())!;
        await first.EvaluateAsync("""
            ({ parentNode: line }) => {
              new MutationObserver(() => line.flashed ||= line.lastChild.className !== 'comment').observe(line, { childList: true });
            }
            """);

        for (var length = Start.Length; length < text.Length; length += 4) await view.SetSourceAsync(text[..length], streaming: true);
        await view.SetSourceAsync(text);

        await Expect(view.Locator(".keyword")).ToHaveTextAsync(["using", "var", "=", "return"]);
        await Expect(view.Locator(".comment")).ToHaveTextAsync(["// it grows", "/* two", "lines */"]);
        await Expect(view.Locator(".line")).ToHaveTextAsync(Code.Split('\n'));
        Assert.True(await first.EvaluateAsync<bool>("token => token.isConnected"), "The first token was drawn again.");
        Assert.False(await first.EvaluateAsync<bool>("token => token.parentNode.flashed"), "The growing comment was plain for a moment.");
        view.AssertClean();
    }

    [Fact]
    public async Task An_edit_recolours_the_lines_below_it()
    {
        await using var view = await browser.ShowAsync(HostMode.Server, With(Fence("cs", "int a;\nint b;\nint c;")));
        await Expect(view.Locator(".keyword")).ToHaveCountAsync(3);

        await view.SetSourceAsync(Fence("cs", "int a;\n/*\nint b;\nint c;"));
        await Expect(view.Locator(".comment")).ToHaveTextAsync(["/*", "int b;", "int c;"]);

        await view.SetSourceAsync(Fence("text", "int a;\nint c;"));
        await Expect(view.Locator(".line")).ToHaveTextAsync(["int a;", "int c;"]);
        await Expect(view.Locator(".line span")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Huge_code_stays_plain_and_the_rest_is_coloured()
    {
        var source = Fence("js", string.Concat(Enumerable.Repeat("f(1);\n", 6_000))) + Fence("js", $"{new string('(', 50_000)}\nlet last;");

        await using var view = await browser.ShowAsync(HostMode.Static, With(source));

        await Expect(view.Locator(".keyword")).ToHaveTextAsync("let");
        await Expect(view.Locator(".line")).ToHaveCountAsync(2);
        await Expect(view.Locator("md-code > pre:not([part])").First).ToBeVisibleAsync();
        await Expect(view.Locator("md-code button")).ToHaveCountAsync(2);
        view.AssertClean();
    }

    [Fact]
    public async Task An_override_of_a_fence_is_shown_as_it_is()
    {
        var scenario = new Scenario(Fence("chart", "1,2") + Fence("cs", "int x;")) { Setups = [nameof(AllExtras), nameof(OwnChartFence)] };

        await using var view = await browser.ShowAsync(HostMode.Static, scenario);

        await Expect(view.Locator(".keyword")).ToBeVisibleAsync();
        await Expect(view.Locator("p.chart")).ToBeVisibleAsync();
    }

    private static async Task<string> ReadClipboardAsync(ViewPage view) =>
        (await view.Page.EvaluateAsync<string>("navigator.clipboard.readText()")).ReplaceLineEndings("\n");
}
