namespace MarkdownBlazor.Tests.E2E.Streaming;

/// <summary>A measurement that runs on demand. docs/performance.md has the command.</summary>
public sealed class WebAssemblyStepBenchmark(TestBrowser browser)
{
    [Theory(Explicit = true)]
    [InlineData("Mixed")]
    [InlineData("InComponent")]
    public async Task Reports_the_time_of_a_streaming_step_at_100_KB(string shape)
    {
        await using var view = await browser.ShowAsync(HostMode.WebAssembly, $"<StreamTiming Shape=\"{shape}\" />");
        await view.Root.Locator("button").First.DispatchEventAsync("click");

        var result = view.Root.Locator("output");
        await Expect(result).ToContainTextAsync("percentile", new() { Timeout = 300_000 });
        Assert.InRange(await view.Root.Locator("h2").CountAsync(), 50, 500);
        TestContext.Current.TestOutputHelper?.WriteLine($"{shape}: {await result.InnerTextAsync()}");
    }
}
