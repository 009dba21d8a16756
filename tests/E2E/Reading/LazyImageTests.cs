namespace MarkdownBlazor.Tests.E2E;

public sealed class LazyImageTests(TestBrowser browser)
{
    private static readonly string Filler = string.Concat(Enumerable.Repeat("Filler.\n\n", 300));

    [Theory]
    [InlineData(HostMode.Server, false)]
    [InlineData(HostMode.Server, true)]
    [InlineData(HostMode.WebAssembly, false)]
    [InlineData(HostMode.WebAssembly, true)]
    public async Task An_image_in_an_interactive_view_loads_when_the_reader_nears_it(HostMode mode, bool prerender)
    {
        await using var view = await browser.ShowAsync(
            mode,
            new Scenario($"![Near](sample.svg?near)\n\n{Filler}![Far below](sample.svg?lazy)") { Prerender = prerender },
            new() { Fresh = true });
        await Expect(view.Root.Locator("img").First).ToHaveJSPropertyAsync("naturalWidth", 160);

        Assert.DoesNotContain(view.Requests, url => url.EndsWith("?lazy", StringComparison.Ordinal));
        await view.Page.RunAndWaitForRequestAsync(() => view.Root.Locator("img").Last.ScrollIntoViewIfNeededAsync(), "**/sample.svg?lazy");
        view.AssertClean();
    }
}
