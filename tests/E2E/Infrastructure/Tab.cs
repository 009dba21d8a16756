using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace MarkdownBlazor.Tests.E2E;

/// <summary>A browser tab with storage of its own, which records what it does and can reach one origin only.</summary>
internal sealed class Tab : IAsyncDisposable
{
    // Generous, since WebAssembly starts slowly on a busy machine. Only a failing test waits this long.
    public const float Timeout = 120_000;

    private Tab(IPage page, string origin)
    {
        (Page, Origin) = (page, origin);
        page.PageError += (_, error) => Errors.Enqueue(error);
        page.Console += (_, message) =>
        {
            if (message.Type == "error") Errors.Enqueue($"{message.Text} ({message.Location})");
        };
        page.Context.Request += (_, request) => Requests.Enqueue(request.Url);
        page.WebSocket += (_, socket) => Requests.Enqueue($"http{socket.Url["ws".Length..]}");
    }

    public IPage Page { get; }

    /// <summary>The scheme, host and port, with a closing slash.</summary>
    public string Origin { get; }

    /// <summary>Whether it serves one test only.</summary>
    public bool IsOwned { get; private init; }

    public ConcurrentQueue<string> Errors { get; } = [];

    public ConcurrentQueue<string> Requests { get; } = [];

    public static string OriginOf(Uri site) => new Uri(site, "/").AbsoluteUri;

    public static async Task<Tab> OpenAsync(IBrowser browser, Uri site, PageOptions options)
    {
        var origin = OriginOf(site);
        var context = await browser.NewContextAsync(new()
        {
            BaseURL = origin,
            Locale = "en-US",
            TimezoneId = "UTC",
            Permissions = ["clipboard-read", "clipboard-write"],
        });
        context.SetDefaultTimeout(Timeout);
        await context.RouteAsync(new Regex($"^(?!{Regex.Escape(origin)})"), route => route.AbortAsync());
        if (options.InitScript is not null) await context.AddInitScriptAsync(options.InitScript);

        var tab = new Tab(await context.NewPageAsync(), origin) { IsOwned = options.NeedsOwnTab };
        await tab.ApplyAsync(options);
        return tab;
    }

    public async Task ApplyAsync(PageOptions options)
    {
        await Page.SetViewportSizeAsync(options.Width, options.Height);
        await Page.EmulateMediaAsync(new()
        {
            Media = Media.Screen,
            ColorScheme = options.Dark ? ColorScheme.Dark : ColorScheme.Light,
            ForcedColors = ForcedColors.None,
            ReducedMotion = ReducedMotion.NoPreference,
        });
    }

    /// <summary>Loads a page in full, and fails with the server's answer if that is an error.</summary>
    public async Task LoadAsync(string url)
    {
        var response = await Page.GotoAsync(url);
        if (response is { Ok: false }) Assert.Fail($"{url} answered {response.Status}: {await Page.InnerTextAsync("body")}");
    }

    /// <summary>Waits for an element. A page that never gets there has usually said why in its console.</summary>
    public async Task WaitForAsync(string selector, WaitForSelectorState state = WaitForSelectorState.Attached)
    {
        try
        {
            await Page.Locator(selector).First.WaitForAsync(new() { State = state });
        }
        catch (TimeoutException exception)
        {
            throw new TimeoutException($"{selector} was never {state}. The console has:\n{string.Join('\n', Errors)}", exception);
        }
    }

    public ValueTask DisposeAsync() => Page.Context.DisposeAsync();
}
