using System.Collections.Concurrent;
using static MarkdownBlazor.Tests.E2E.ExtrasPage;

namespace MarkdownBlazor.Tests.E2E;

public sealed class MermaidTests(TestBrowser browser)
{
    [Theory, MemberData(nameof(TestBrowser.InteractiveModes), MemberType = typeof(TestBrowser))]
    public async Task A_diagram_waits_for_its_fence_to_close(HostMode mode)
    {
        const string Open = "```mermaid\nflowchart LR\n  Wait --> Go\n";
        await using var view = await browser.ShowAsync(mode, With(Open) with { Streaming = true });
        await Expect(view.Locator("md-diagram slot")).ToBeAttachedAsync();

        await Expect(view.Locator("md-diagram > pre")).ToBeVisibleAsync();
        await Expect(view.Locator("iframe")).ToHaveCountAsync(0);

        await view.SetSourceAsync(Open + "```\n\nMore", streaming: true);
        await Expect(view.Locator("img.light")).ToHaveAttributeAsync("alt", "Diagram: Wait, Go");
        view.AssertClean();
    }

    [Fact]
    public async Task A_bad_diagram_shows_its_source_and_a_good_one_its_description_under_a_script_policy()
    {
        var source = Fence("mermaid", "flowchart LR\n  A --> -->")
            + Fence("mermaid", "pie\n  accTitle: Shares\n  accDescr: Mostly tea\n  \"Tea\": 3");

        await using var view = await browser.ShowAsync(HostMode.Static, With(source) with { ContentSecurityPolicy = "script-src 'self'" });

        await Expect(view.Locator(".error")).ToContainTextAsync("The diagram cannot be drawn: Parse error on line 2");
        await Expect(view.Locator("md-diagram > pre").First).ToBeVisibleAsync();
        await Expect(view.Page.GetByRole(AriaRole.Img)).ToHaveAccessibleNameAsync("Shares. Mostly tea");
        view.AssertClean();
    }

    [Fact]
    public async Task A_diagram_follows_the_theme_without_being_drawn_again()
    {
        await using var view = await browser.ShowAsync(
            HostMode.Static, With(Fence("mermaid", "flowchart LR\n  A[\"&nbsp; &nbsp; &nbsp; &nbsp;\"]")));
        await Expect(view.Locator("img.dark")).Not.ToHaveJSPropertyAsync("naturalWidth", 0);
        var light = await BrightnessOfCentreAsync(view);

        await view.Root.EvaluateAsync("root => root.dataset.mdTheme = 'dark'");
        var dark = await BrightnessOfCentreAsync(view);
        await view.Page.EmulateMediaAsync(new() { Media = Media.Print });

        // Neither is the page's own white or near black, so a picture is showing.
        Assert.InRange(light, 200, 250);
        Assert.InRange(dark, 25, 60);
        Assert.Equal(light, await BrightnessOfCentreAsync(view));
    }

    [Fact]
    public async Task A_strangers_diagram_cannot_run_script_or_fetch()
    {
        await using var view = await browser.ShowAsync(HostMode.Static, With("text"), new() { Fresh = true });
        var address = $"{view.OtherOrigin()}/sample.svg";
        var failures = new ConcurrentQueue<IRequest>();
        view.Page.Context.RequestFailed += (_, request) => failures.Enqueue(request);
        await view.Page.EvaluateAsync("addEventListener('message', () => window.ran = true)");
        string[] diagrams =
        [
            $"flowchart LR\n  A[\"<img src='{address}?label' onerror='parent.postMessage(1, `*`)'>\"]",
            $"flowchart LR\n  A@{{ img: \"{address}?shape\", w: 60, h: 60 }}",
            $"%%{{init: {{\"securityLevel\": \"loose\", \"themeCSS\": \"g {{ background: url({address}?css) }}\"}}}}%%\nflowchart LR\n  A\n  click A \"javascript:alert(1)\"",
            "flowchart LR\n  Last",
        ];

        await view.SetSourceAsync(string.Concat(diagrams.Select(diagram => Fence("mermaid", diagram))));

        await Expect(view.Locator("img[alt='Diagram: Last']")).ToBeVisibleAsync();
        Assert.False(await view.Page.EvaluateAsync<bool>("window.ran === true"));
        Assert.DoesNotContain(
            await view.Locator("img").EvaluateAllAsync<string[]>("images => images.map(image => decodeURIComponent(image.src))"),
            svg => svg.Contains("javascript:", StringComparison.Ordinal));

        // The browser lists what the frame's policy refused. Anything that got as far as the test's own net fails in another way.
        var foreign = failures.Where(request => request.Url.StartsWith(address, StringComparison.Ordinal));
        Assert.Equal(view.ForeignRequests.Select(_ => "csp"), foreign.Select(request => request.Failure));
    }

    [Fact]
    public async Task A_diagram_that_takes_too_long_is_given_up_and_the_next_is_drawn()
    {
        const string ShortenTheFirstTimeLimit = """
            const start = setTimeout;
            let shortened = window !== top;
            window.setTimeout = (action, time) => start(action, time >= 10000 && !shortened && (shortened = true) ? 1000 : time);
            """;
        var source = Fence("mermaid", "block-beta\n  space:90000000") + Fence("mermaid", "flowchart LR\n  Next");

        await using var view = await browser.ShowAsync(HostMode.Static, With(source), new() { InitScript = ShortenTheFirstTimeLimit });

        await Expect(view.Locator(".error")).ToHaveTextAsync("The diagram cannot be drawn");
        await Expect(view.Locator("img.light")).ToHaveAttributeAsync("alt", "Diagram: Next");
    }

    private static async Task<int> BrightnessOfCentreAsync(ViewPage view)
    {
        var image = StbImageSharp.ImageResult.FromMemory(
            await view.Locator("md-diagram .content").ScreenshotAsync(),
            StbImageSharp.ColorComponents.Grey);
        return image.Data[(image.Height / 2 * image.Width) + (image.Width / 2)];
    }
}
