using Deque.AxeCore.Commons;

namespace MarkdownBlazor.Tests.E2E;

/// <summary>An open page, with the checks that most tests end on.</summary>
public class TestPage : IAsyncDisposable
{
    // Only the violations leave the page: carrying axe's whole report takes longer than making it.
    private const string FindViolations = """
        async selector => (await axe.run(selector ?? document, { resultTypes: ["violations"], iframes: false, preload: false })).violations
          .flatMap(({ id, help, nodes }) => nodes.map(node => `${id}: ${help}. ${node.any[0]?.message ?? ""}\n  ${node.html}`))
        """;

    private static readonly Lazy<string> AxeScript = new(new BundledAxeScriptProvider().GetScript);

    private readonly Func<Tab, ValueTask> _release;

    internal TestPage(Tab tab, Func<Tab, ValueTask> release) => (Tab, _release) = (tab, release);

    public IPage Page => Tab.Page;

    /// <summary>Console errors and uncaught exceptions.</summary>
    public IReadOnlyCollection<string> Errors => Tab.Errors;

    /// <summary>The address of every request.</summary>
    public IReadOnlyCollection<string> Requests => Tab.Requests;

    /// <summary>Requests to other origins. Each was stopped before it left the browser.</summary>
    public IReadOnlyCollection<string> ForeignRequests =>
        [.. Requests.Where(url =>
            url.StartsWith("http", StringComparison.Ordinal) && !url.StartsWith(Tab.Origin, StringComparison.Ordinal))];

    private protected Tab Tab { get; }

    public ILocator Locator(string selector) => Page.Locator(selector);

    /// <summary>Waits until nothing is marked <c>data-interactive="false"</c>, as <see cref="InteractiveMarker"/> is at first.</summary>
    public Task WaitForInteractiveAsync() => Tab.WaitForAsync("[data-interactive=false]", WaitForSelectorState.Detached);

    public Task SetDarkAsync(bool dark) => Page.EmulateMediaAsync(new() { ColorScheme = dark ? ColorScheme.Dark : ColorScheme.Light });

    /// <summary>Asserts that the console has no errors, and that nothing was asked of another origin.</summary>
    public void AssertClean()
    {
        Assert.True(ForeignRequests.Count == 0, $"Requests to other origins:\n{string.Join('\n', ForeignRequests)}");
        Assert.True(Errors.Count == 0, $"Console errors:\n{string.Join('\n', Errors)}");
    }

    /// <summary>Asserts that axe finds no violation, in the light scheme and in the dark one.</summary>
    /// <param name="selector">The part to check, or null for the whole page.</param>
    public async Task AssertAccessibleAsync(string? selector = null)
    {
        var wasDark = await Page.EvaluateAsync<bool>("matchMedia('(prefers-color-scheme: dark)').matches");
        if (await Page.EvaluateAsync<bool>("!window.axe")) await Page.EvaluateAsync($"() => {{ {AxeScript.Value}\n}}");
        List<string> violations = [];
        foreach (var dark in new[] { !wasDark, wasDark })
        {
            await SetDarkAsync(dark);
            violations.AddRange(
                (await Page.EvaluateAsync<string[]>(FindViolations, selector)).Select(text => $"{(dark ? "dark" : "light")}, {text}"));
        }
        Assert.True(violations.Count == 0, string.Join('\n', violations));
    }

    public async ValueTask DisposeAsync()
    {
        await _release(Tab);
        GC.SuppressFinalize(this);
    }
}
