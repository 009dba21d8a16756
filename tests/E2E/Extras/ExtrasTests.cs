using static MarkdownBlazor.Tests.E2E.ExtrasPage;

namespace MarkdownBlazor.Tests.E2E;

public sealed class ExtrasTests(TestBrowser browser)
{
    private static string CodeAndMath(string name) =>
        $"# Extras\n\nInline $\\vec {name}^2$ math.\n\n$$\n\\sqrt{{{name}}}\n$$\n\n"
        + Fence("cs title=\"a.cs\" {2} showLineNumbers", $"// A comment\nclass {name} {{ string s = \"a\" + F(1); }}");

    private static string Everything(string name) => CodeAndMath(name) + Fence("mermaid", $"flowchart LR\n  Start --> {name}");

    [Theory, MemberData(nameof(TestBrowser.AllModes), MemberType = typeof(TestBrowser))]
    public async Task Code_math_and_diagrams_draw_and_follow_navigation(HostMode mode)
    {
        await using var view = await browser.ShowAsync(mode, With(Everything("P")));
        await ExpectEverythingAsync(view, "P");

        await view.NavigateAsync(With(Everything("Q") + "$\\oops$\n\n" + Fence("diff", "-a\n+b") + Fence("mermaid", "oops")));

        await ExpectEverythingAsync(view, "Q");
        await Expect(view.Locator(".error")).ToHaveCountAsync(2);
        await view.AssertAccessibleAsync("#scenario");
        view.AssertClean();
    }

    [Theory, MemberData(nameof(TestBrowser.AllModes), MemberType = typeof(TestBrowser))]
    public async Task Code_and_math_work_under_a_policy_that_allows_nothing_inline(HostMode mode)
    {
        // The .NET runtime is what needs WebAssembly.
        var policy = mode == HostMode.WebAssembly ? "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" : "default-src 'self'";

        await using var view = await browser.ShowAsync(mode, With(CodeAndMath("P")) with { ContentSecurityPolicy = policy });

        await ExpectCodeAndMathAsync(view, "P");
        Assert.True(await view.Locator("md-formula [data-style^=height]").First.EvaluateAsync<bool>("strut => strut.style.height !== ''"));
        view.AssertClean();
    }

    [Fact]
    public async Task Each_part_and_each_language_loads_when_a_page_first_needs_it()
    {
        await using var view = await browser.ShowAsync(HostMode.Static, With("Only `prose`."));
        await view.Page.EvaluateAsync("customElements.whenDefined('md-code').then(() => true)");
        Assert.Empty(view.LoadedFiles());

        await view.SetSourceAsync(Fence("unknown", "x"));
        await Expect(view.Locator(".line")).ToHaveTextAsync("x");
        Assert.Equal(["code.js"], view.LoadedFiles());

        await view.SetSourceAsync(Fence("cs", "int x;"));
        await Expect(view.Locator(".keyword")).ToHaveTextAsync("int");
        Assert.Equal(["code-worker.js", "code.js", "csharp.json"], view.LoadedFiles());

        await view.SetSourceAsync("$x$");
        await Expect(view.Locator(".katex")).ToBeVisibleAsync();
        await view.Page.EvaluateAsync("document.fonts.ready.then(() => true)");
        Assert.Contains("KaTeX_Math-Italic.woff2", view.LoadedFiles());
        Assert.DoesNotContain(view.LoadedFiles(), file =>
            file.StartsWith("diagram", StringComparison.Ordinal) || file.Contains("Fraktur", StringComparison.Ordinal));
        view.AssertClean();
    }

    [Fact]
    public async Task The_source_stays_readable_when_a_library_does_not_load()
    {
        await using var view = await browser.ShowAsync(HostMode.Static, With("text"), new() { Fresh = true });
        await view.Page.RouteAsync($"**/{AssetPath}{{code-worker,formula,diagram}}*", route => route.AbortAsync());

        await view.Page.RunAndWaitForConsoleMessageAsync(
            () => view.SetSourceAsync(Everything("P")),
            new() { Predicate = message => message.Text.Contains("csharp stays plain", StringComparison.Ordinal) });

        await Expect(view.Locator(".line").First).ToHaveTextAsync("// A comment");
        await Expect(view.Locator("span.md-math")).ToBeVisibleAsync();
        await Expect(view.Locator("md-diagram > pre")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task On_a_phone_what_is_wide_scrolls_by_keyboard_and_the_page_does_not()
    {
        var sum = string.Join(" + ", Enumerable.Range(1, 30));
        var source = Fence("js", $"let x = {sum};")
            + $"$$\n{sum}\n$$\n\n"
            + Fence("mermaid", $"flowchart LR\n  {string.Join(" --> ", Enumerable.Range(1, 12))}")
            + $"${sum}$";
        await using var view = await browser.ShowAsync(HostMode.Static, With(source), PageOptions.Phone);
        await Expect(view.Locator(".scroller[tabindex]")).ToHaveCountAsync(2);

        foreach (var selector in new[] { "md-code [part=code]", "md-formula .scroller", "md-diagram .scroller" })
            await view.Locator(selector).AssertScrollsByKeyAsync("ArrowRight");

        Assert.False(await view.IsWiderThanItsWindowAsync());
    }

    private static async Task ExpectCodeAndMathAsync(ViewPage view, string name)
    {
        await Expect(view.Locator("md-code .type")).ToHaveTextAsync(name);
        await Expect(view.Locator("md-formula annotation")).ToHaveTextAsync([$"\\vec {name}^2", $"\\sqrt{{{name}}}"]);
        await Expect(view.Locator("md-code > pre").First).ToBeHiddenAsync();
        await Expect(view.Locator("div.md-math")).ToBeHiddenAsync();
    }

    private static async Task ExpectEverythingAsync(ViewPage view, string name)
    {
        await ExpectCodeAndMathAsync(view, name);
        await Expect(view.Locator("img.light")).ToHaveAttributeAsync("alt", $"Diagram: Start, {name}");
        await Expect(view.Locator("img.light")).Not.ToHaveJSPropertyAsync("naturalWidth", 0);
    }
}
