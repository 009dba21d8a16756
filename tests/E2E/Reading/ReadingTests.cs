using System.Text.RegularExpressions;

namespace MarkdownBlazor.Tests.E2E;

public sealed class ReadingTests(TestBrowser browser)
{
    private static readonly string Filler = string.Concat(Enumerable.Repeat("Filler.\n\n", 150));

    [Theory, MemberData(nameof(TestBrowser.AllModes), MemberType = typeof(TestBrowser))]
    public async Task A_document_reads_and_navigates_under_a_strict_policy(HostMode mode)
    {
        var source = $"""
            # Guide

            <Toc />

            > [!NOTE]
            > [Away](https://example.org/), [onward]({mode}.md#über-uns).[^1]

            - [ ] Task

            {Filler}## Über uns

            {Filler}The end.

            [^1]: A note.
            """;
        var policy = $"default-src 'self'; script-src 'self'{(mode == HostMode.WebAssembly ? " 'wasm-unsafe-eval'" : "")}";
        await using var view = await browser.ShowAsync(
            mode, new Scenario(source) { Profile = nameof(ReadingSetup), ContentSecurityPolicy = policy });
        var page = view.Page.Url;
        await view.Page.EvaluateAsync("window.sameDocument = true");

        await Expect(view.Root.Locator("h2")).ToHaveAttributeAsync("data-md-line", "1");
        await Expect(view.Locator(".md-admonition-title")).ToHaveTextAsync("Hinweis");
        await Expect(view.Locator(".md-footnotes")).ToHaveAttributeAsync("aria-label", "Fußnoten");
        await Expect(view.Locator(".md-task input")).ToBeDisabledAsync();
        await Expect(view.Locator("a:text-is('Away')")).ToHaveAttributeAsync("target", "_blank");
        await Expect(view.Locator("a:text-is('Away')")).ToHaveAttributeAsync("rel", new Regex("noopener|noreferrer"));
        await Expect(view.Locator("a:text-is('onward'):not([target])"))
            .ToHaveAttributeAsync("href", new Regex($"^/reading/{mode}#(ü|%C3%BC)ber-uns$"));

        await view.Root.GetByRole(AriaRole.Navigation, new() { Name = "Inhalt" }).GetByText("Über uns").ClickAsync();
        await Expect(view.Root.Locator("h3")).ToBeInViewportAsync();
        await Expect(view.Page).ToHaveURLAsync(new Regex($"^{Regex.Escape(page)}#%C3%BCber-uns$"));

        await view.Root.Locator("h2").GetByLabel("Link zu diesem Abschnitt").ClickAsync();
        await Expect(view.Page).ToHaveURLAsync($"{page}#guide");

        // The page that this leads to gets its text late.
        await view.Locator("a:text-is('onward')").ClickAsync();
        await Expect(view.Locator("h2#über-uns")).ToBeInViewportAsync();
        Assert.True(await view.Page.EvaluateAsync<bool>("window.sameDocument === true"));
        view.AssertClean();
    }

    [Theory, MemberData(nameof(TestBrowser.AllModes), MemberType = typeof(TestBrowser))]
    public async Task Arriving_with_a_fragment_scrolls_to_text_that_loads_late(HostMode mode)
    {
        await using var page = await browser.OpenHostAsync($"/reading/{mode}#part-two");

        await page.Locator("#state:text-is('loaded')").WaitForAsync();
        await Expect(page.Locator("#part-two")).ToBeInViewportAsync();

        await Expect(page.Locator("h1")).Not.ToBeInViewportAsync();
        page.AssertClean();
    }

    [Fact]
    public async Task An_image_on_a_static_page_loads_when_the_reader_nears_it()
    {
        await using var view = await browser.ShowAsync(
            HostMode.Static, $"![Near](sample.svg?near)\n\n{Filler}{Filler}![Far below](sample.svg?lazy)");
        await Expect(view.Root.Locator("img").First).ToHaveJSPropertyAsync("naturalWidth", 160);

        Assert.DoesNotContain(view.Requests, url => url.EndsWith("?lazy", StringComparison.Ordinal));
        await view.Page.RunAndWaitForRequestAsync(() => view.Root.Locator("img").Last.ScrollIntoViewIfNeededAsync(), "**/sample.svg?lazy");
        view.AssertClean();
    }

    [Theory, MemberData(nameof(TestBrowser.InteractiveModes), MemberType = typeof(TestBrowser))]
    public async Task Ticking_a_task_changes_exactly_one_character(HostMode mode)
    {
        static string Tasks(char first, char nested) =>
            $"😀 `- [ ] code`\r\n\r\n* [{first}]  same\r\n\r\n> 1.\t[{nested}] same\r\n\r\n- [ ] same  \r\n";
        await using var view = await browser.ShowAsync(mode, new Scenario(Tasks('X', ' ')) { BindSource = true, Prerender = false });
        var boxes = view.Locator(".md-task input");

        await boxes.Nth(1).CheckAsync();
        await Expect(view.Locator("#bound-source")).ToHaveJSPropertyAsync("textContent", Tasks('X', 'x'));
        await boxes.Nth(0).UncheckAsync();
        await Expect(view.Locator("#bound-source")).ToHaveJSPropertyAsync("textContent", Tasks(' ', 'x'));

        await Expect(view.Locator("blockquote input:checked")).ToHaveCountAsync(1);
        await Expect(view.Locator("input:checked")).ToHaveCountAsync(1);
        view.AssertClean();
    }
}
