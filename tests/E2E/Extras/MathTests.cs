using static MarkdownBlazor.Tests.E2E.ExtrasPage;

namespace MarkdownBlazor.Tests.E2E;

public sealed class MathTests(TestBrowser browser)
{
    [Fact]
    public async Task Bad_TeX_shows_its_source_and_the_error_until_it_is_mended()
    {
        await using var view = await browser.ShowAsync(HostMode.Server, With(@"See $\frak{a} + \oops$."));

        await Expect(view.Locator(".error")).ToHaveTextAsync(@"Invalid formula: Undefined control sequence: \oops");
        await Expect(view.Locator(".md-math")).ToBeVisibleAsync();

        await view.SetSourceAsync(@"See $\frak{a} + b$.");
        await Expect(view.Locator("math mi")).ToHaveTextAsync(["a", "b"]);
        await Expect(view.Locator(".error")).ToHaveCountAsync(0);
        view.AssertClean();
    }

    [Fact]
    public async Task Half_a_formula_is_no_error_while_it_streams()
    {
        await using var view = await browser.ShowAsync(HostMode.Server, With("$$\na + b\n") with { Streaming = true });
        await Expect(view.Locator("annotation")).ToHaveTextAsync("a + b");

        // Formulas are answered in turn, so once a later one is drawn the broken one has had its answer.
        await view.SetSourceAsync("$$\na + b\n\\frac{1\n", streaming: true);
        await view.Page.EvaluateAsync(
            "document.querySelector('main').insertAdjacentHTML('beforeend', '<md-formula id=later><i class=md-math>z</i></md-formula>')");
        await Expect(view.Locator("#later .katex")).ToBeVisibleAsync();
        await Expect(view.Root.Locator("annotation")).ToHaveTextAsync("a + b");

        await view.SetSourceAsync("$$\na + b\n\\frac{1\n$$");
        await Expect(view.Locator(".error")).ToContainTextAsync("Invalid formula");
    }

    [Fact]
    public async Task A_strangers_TeX_cannot_link_fetch_loop_or_flood()
    {
        await using var view = await browser.ShowAsync(HostMode.Static, With("text"));
        string[] harmless =
        [
            @"\href{javascript:alert(1)}{x}", $@"\includegraphics{{{view.OtherOrigin()}/sample.svg}}", @"\htmlStyle{position:fixed}{x}",
            @"\text{<img src=x onerror=alert(1) style=""a"">}", @"\gdef\sin{0}",
        ];
        string[] refused =
        [
            @"\def\a{\a\a}\a",
            @"\def\a{xyxyxyxyxyxyxyxyxyxy}\def\b{\a\a\a\a\a\a\a\a\a\a\a\a\a\a\a\a}\b^1\b\b\b\b\b\b\b\b\b\b\b\b\b\b\b\b\b\b\b\b\b\b\b\b\b\b\b",
            new string('{', 9_000) + new string('}', 9_000),
        ];

        await view.SetSourceAsync(string.Concat(harmless.Concat(refused).Append(@"\sin").Select(tex => Fence("math", tex))));

        await Expect(view.Locator("md-formula").Last.Locator(".katex-html")).ToHaveTextAsync("sin");
        await Expect(view.Locator(".error")).ToHaveCountAsync(refused.Length);
        await Expect(view.Root.Locator("a, img, [href], [style*=fixed]")).ToHaveCountAsync(0);
        view.AssertClean();
    }

    [Fact]
    public async Task A_formula_cannot_cover_the_text_above_it()
    {
        await using var view = await browser.ShowAsync(HostMode.Static, With("Above\n\nBetween\n\n$\\smash{\\rule{20em}{20em}}$"));
        await Expect(view.Locator(".katex")).ToBeAttachedAsync();

        var onTop = await view.Locator("p").First.EvaluateAsync<string>(
            "p => { const box = p.getBoundingClientRect(); return document.elementFromPoint(box.left + 20, box.top + 10).localName; }");

        Assert.Equal("p", onTop);
    }
}
