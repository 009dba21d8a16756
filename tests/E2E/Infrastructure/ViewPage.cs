using System.Text.Json;

namespace MarkdownBlazor.Tests.E2E;

/// <summary>A page of the test host that shows a <see cref="Host.Scenario"/>.</summary>
public sealed class ViewPage : TestPage
{
    private readonly ScenarioStore _store;

    internal ViewPage(Tab tab, Func<Tab, ValueTask> release, ScenarioStore store, HostMode mode, Scenario scenario)
        : base(tab, release) => (_store, Mode, Scenario) = (store, mode, scenario);

    public HostMode Mode { get; }

    public Scenario Scenario { get; private set; }

    /// <summary>The view's root element.</summary>
    public ILocator Root => Locator("#scenario .md-view").First;

    public Task SetSourceAsync(string source, bool streaming = false) =>
        UpdateAsync(Scenario with { Source = source, Streaming = streaming });

    /// <summary>Gives the same view new parameters, and waits for the DOM. A static page gets them by enhanced navigation.</summary>
    public async Task UpdateAsync(Scenario scenario)
    {
        if (Mode == HostMode.Static)
        {
            await NavigateAsync(scenario);
            return;
        }

        Scenario = scenario;
        var revision = Guid.NewGuid().ToString("N");
        await Page.EvaluateAsync(
            "([revision, json]) => testHost.update(revision, json)",
            new[] { revision, JsonSerializer.Serialize(scenario) });
        await WaitForRevisionAsync(revision);
    }

    /// <summary>Goes to a new page with a new view, by enhanced navigation.</summary>
    public Task NavigateAsync(Scenario scenario, string? fragment = null) =>
        GoAsync(scenario, fragment, url => Page.EvaluateAsync("url => Blazor.navigateTo(url)", url));

    /// <summary>Goes to a new page with a new view, by a full load.</summary>
    public Task LoadAsync(Scenario scenario, string? fragment = null) => GoAsync(scenario, fragment, Tab.LoadAsync);

    private async Task GoAsync(Scenario scenario, string? fragment, Func<string, Task> go)
    {
        Scenario = scenario;
        var id = _store.Add(scenario);
        await go($"/view/{Mode}/{id}{(fragment is null ? "" : "#")}{fragment}");
        await WaitForRevisionAsync(id);
    }

    private Task WaitForRevisionAsync(string revision) =>
        Tab.WaitForAsync($"#scenario[data-revision='{revision}']{(Mode == HostMode.Static ? "" : "[data-attached=true]")}");
}
