using MarkdownBlazor.Tests.E2E;
using Microsoft.Extensions.DependencyInjection;

[assembly: AssemblyFixture(typeof(TestBrowser))]

namespace MarkdownBlazor.Tests.E2E;

/// <summary>The browser and the apps that all tests share. Take it in a test class's constructor. Each part starts on first use.</summary>
public sealed class TestBrowser : IAsyncDisposable
{
    private static readonly string[] Arguments =
    [
        "--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync",

        // Stops what request routing does not see, such as sockets and preconnects.
        "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",

        // Keeps the machine's font and colour settings out of screenshots.
        "--font-render-hinting=none", "--disable-lcd-text", "--force-color-profile=srgb",

        // Keeps the processor's instruction set, and traces of what a tab showed before, out of them too.
        "--disable-skia-runtime-opts", "--disable-partial-raster",
    ];

    private readonly Lazy<Task<IPlaywright>> _playwright = new(Playwright.CreateAsync);
    private readonly Lazy<WebApp<HostApp>> _host = new(() => new());
    private readonly Lazy<WebApp<MarkdownBlazor.Demo.App>> _demo = new(() => new());
    private readonly Lazy<Task<IBrowser>> _browser;
    private readonly TabPool _tabs;

    public TestBrowser()
    {
        _browser = new(LaunchAsync);
        _tabs = new(LaunchedAsync);
        SetDefaultExpectTimeout(Tab.Timeout / 4);
    }

    /// <summary>Theory data: <c>[MemberData(nameof(TestBrowser.AllModes), MemberType = typeof(TestBrowser))]</c>.</summary>
    public static TheoryData<HostMode> AllModes => [HostMode.Static, HostMode.Server, HostMode.WebAssembly];

    public static TheoryData<HostMode> InteractiveModes => [HostMode.Server, HostMode.WebAssembly];

    /// <summary>The warnings and errors that the test host has logged, for all tests so far.</summary>
    public IReadOnlyCollection<string> HostLog => _host.Value.Log;

    public IServiceProvider HostServices => _host.Value.Services;

    public IServiceProvider DemoServices => _demo.Value.Services;

    public Uri DemoAddress => _demo.Value.Address;

    public Task<ViewPage> ShowAsync(HostMode mode, string source, PageOptions? options = null) =>
        ShowAsync(mode, new Scenario(source), options);

    /// <summary>Shows a scenario in the test host, and waits until it is interactive if its mode is.</summary>
    public async Task<ViewPage> ShowAsync(HostMode mode, Scenario scenario, PageOptions? options = null)
    {
        options ??= PageOptions.Desktop;

        // Enhanced navigation keeps the runtime running. A policy needs a full load.
        var keepsRuntime = mode == HostMode.WebAssembly && scenario.ContentSecurityPolicy is null;
        var started = keepsRuntime ? await _tabs.TakeStartedAsync(options) : null;
        var tab = started ?? await _tabs.TakeBlankAsync(_host.Value.Address, options);
        var store = _host.Value.Services.GetRequiredService<ScenarioStore>();
        var page = new ViewPage(tab, keepsRuntime ? _tabs.ReturnStartedAsync : _tabs.ReturnBlankAsync, store, mode, scenario);
        await CloseOnFailureAsync(tab, started is null ? page.LoadAsync(scenario) : page.NavigateAsync(scenario));
        return page;
    }

    /// <summary>Opens a page that a test has added to the host.</summary>
    public Task<TestPage> OpenHostAsync(string path, PageOptions? options = null) => OpenAsync(new Uri(_host.Value.Address, path), options);

    public Task<TestPage> OpenDemoAsync(string path, PageOptions? options = null) => OpenAsync(new Uri(DemoAddress, path), options);

    /// <summary>Opens a page of any app on this machine, and waits until it is interactive.</summary>
    public async Task<TestPage> OpenAsync(Uri address, PageOptions? options = null)
    {
        var tab = await _tabs.TakeBlankAsync(address, options ?? PageOptions.Desktop);
        var page = new TestPage(tab, _tabs.ReturnBlankAsync);
        await CloseOnFailureAsync(tab, tab.LoadAsync(address.AbsoluteUri));
        await CloseOnFailureAsync(tab, page.WaitForInteractiveAsync());
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        if (_browser is { IsValueCreated: true, Value.IsCompletedSuccessfully: true }) await (await _browser.Value).DisposeAsync();
        if (_playwright.IsValueCreated) (await _playwright.Value).Dispose();
        if (_host.IsValueCreated) await _host.Value.DisposeAsync();
        if (_demo.IsValueCreated) await _demo.Value.DisposeAsync();
    }

    internal Task<IBrowser> LaunchedAsync() => _browser.Value;

    // The test never gets a page that failed to open, and left running it would slow the others.
    private static async Task CloseOnFailureAsync(Tab tab, Task opening)
    {
        try
        {
            await opening;
        }
        catch
        {
            await tab.DisposeAsync();
            throw;
        }
    }

    private async Task<IBrowser> LaunchAsync()
    {
        var playwright = await _playwright.Value;
        return await new BrowserFinder(new LocalMachine(playwright))
            .LaunchAsync(path =>
                playwright.Chromium.LaunchAsync(new() { ExecutablePath = path, Args = Arguments, Env = PinnedFonts.BrowserEnvironment() }));
    }
}
