using System.Collections.Concurrent;

namespace MarkdownBlazor.Tests.E2E;

/// <summary>Lends tabs to one test after another. A new one costs a second of work, and starting WebAssembly several.</summary>
internal sealed class TabPool(Func<Task<IBrowser>> browser)
{
    private readonly ConcurrentDictionary<string, ConcurrentBag<Tab>> _blank = [];
    private readonly ConcurrentBag<Tab> _startedWebAssembly = [];

    /// <summary>Gives a tab that shows nothing and has nothing stored.</summary>
    public async Task<Tab> TakeBlankAsync(Uri site, PageOptions options) =>
        await TakeAsync(BlankFor(Tab.OriginOf(site)), options) ?? await Tab.OpenAsync(await browser(), site, options);

    /// <summary>Gives a tab of the test host in which WebAssembly is running, if one is free.</summary>
    public Task<Tab?> TakeStartedAsync(PageOptions options) => TakeAsync(_startedWebAssembly, options);

    public async ValueTask ReturnBlankAsync(Tab tab)
    {
        if (await CloseUnlessReusableAsync(tab)) return;

        await tab.Page.EvaluateAsync("() => { localStorage.clear(); sessionStorage.clear(); }");
        await tab.Page.GotoAsync("about:blank");
        await KeepAsync(tab, BlankFor(tab.Origin));
    }

    public async ValueTask ReturnStartedAsync(Tab tab)
    {
        if (await CloseUnlessReusableAsync(tab, path: "view/")) return;

        await tab.Page.EvaluateAsync("() => { getSelection().removeAllRanges(); document.activeElement?.blur(); scrollTo(0, 0); }");
        await KeepAsync(tab, _startedWebAssembly);
    }

    private static async Task<Tab?> TakeAsync(ConcurrentBag<Tab> free, PageOptions options)
    {
        if (options.NeedsOwnTab || !free.TryTake(out var tab)) return null;
        await tab.ApplyAsync(options);
        tab.Requests.Clear();
        return tab;
    }

    // A tab that has seen an error may be broken, and must not fail the next test too.
    private static async Task<bool> CloseUnlessReusableAsync(Tab tab, string path = "")
    {
        var isReusable = !tab.IsOwned && tab.Errors.IsEmpty && tab.Page is { IsClosed: false, Context.Pages.Count: 1 }
            && tab.Page.Url.StartsWith(tab.Origin + path, StringComparison.Ordinal);
        if (!isReusable) await tab.DisposeAsync();
        return !isReusable;
    }

    private static async Task KeepAsync(Tab tab, ConcurrentBag<Tab> free)
    {
        await tab.Page.Mouse.MoveAsync(0, 0);

        // Leaving a page cuts its requests short, which it may report.
        tab.Errors.Clear();
        free.Add(tab);
    }

    private ConcurrentBag<Tab> BlankFor(string origin) => _blank.GetOrAdd(origin, _ => []);
}
