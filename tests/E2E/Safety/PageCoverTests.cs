namespace MarkdownBlazor.Tests.E2E.Safety;

/// <summary>An author's styles must leave the pixels around the view alone.</summary>
public sealed class PageCoverTests(TestBrowser browser)
{
    [Fact]
    public async Task No_style_paints_outside_the_view_unless_it_is_trusted()
    {
        await using var view = await browser.ShowAsync(HostMode.Server, "text");
        await view.Page.AddStyleTagAsync(new() { Content = "#scenario { margin-top: 200px; min-height: 100vh }" });
        var untouched = await SurroundingsAsync(view);
        var cases = CaseFiles.Named("hostile/cover-");
        Assert.NotEmpty(cases);

        foreach (var item in cases)
        {
            await view.UpdateAsync(new(item.Markdown));
            var surroundings = await SurroundingsAsync(view);
            Assert.True(untouched.SequenceEqual(surroundings), $"{item.Id} paints outside the view.");
        }

        await view.UpdateAsync(
            new("<p style=\"position:fixed;inset:0;background:red\">a</p>") { Settings = { ["Security:Level"] = "Trusted" } });
        Assert.NotEqual(untouched, await SurroundingsAsync(view));
    }

    private static Task<byte[]> SurroundingsAsync(ViewPage view) => view.Page.ScreenshotAsync(new() { Mask = [view.Locator("#scenario")] });
}
