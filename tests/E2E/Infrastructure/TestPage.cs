using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;

namespace MarkdownBlazor.Tests.E2E;

/// <summary>An open page, with the checks that most tests end on.</summary>
public class TestPage : IAsyncDisposable
{
    private readonly Func<Tab, ValueTask> _release;

    internal TestPage(Tab tab, Func<Tab, ValueTask> release) => (Tab, _release) = (tab, release);

    public IPage Page => Tab.Page;

    /// <summary>Console errors and uncaught exceptions.</summary>
    public IReadOnlyCollection<string> Errors => Tab.Errors;

    /// <summary>The address of every request.</summary>
    public IReadOnlyCollection<string> Requests => Tab.Requests;

    /// <summary>Requests to other origins. Each was stopped before it left the browser.</summary>
    public IReadOnlyCollection<string> ForeignRequests =>
        [.. Requests.Where(url => url.StartsWith("http", StringComparison.Ordinal) && !url.StartsWith(Tab.Origin, StringComparison.Ordinal))];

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
        var options = new AxeRunOptions { ResultTypes = [ResultType.Violations] };
        List<string> violations = [];
        foreach (var dark in new[] { !wasDark, wasDark })
        {
            await SetDarkAsync(dark);
            var result = await (selector is null ? Page.RunAxe(options) : Locator(selector).RunAxe(options));
            violations.AddRange(
                from violation in result.Violations
                from node in violation.Nodes
                select $"{(dark ? "dark" : "light")}, {violation.Id}: {violation.Help}. {node.Any.FirstOrDefault()?.Message}\n  {node.Html}");
        }
        Assert.True(violations.Count == 0, string.Join('\n', violations));
    }

    public async ValueTask DisposeAsync()
    {
        await _release(Tab);
        GC.SuppressFinalize(this);
    }
}
