using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.JSInterop;

namespace MarkdownBlazor.Rendering.View;

/// <summary>Follows the address of the page that a component is on, where there is one.</summary>
internal sealed class PageLocation : IDisposable
{
    private readonly IServiceProvider? _services;
    private readonly NavigationManager? _navigation;
    private readonly Action _onPageChanged;
    private string? _awaitedId;
    private object? _text;
    private string _addressOfText = "";

    public PageLocation(IServiceProvider? services, Action onPageChanged)
    {
        (_services, _onPageChanged) = (services, onPageChanged);
        try
        {
            if (services?.GetService<NavigationManager>() is not { } navigation) return;
            Read(navigation.Uri);
            (_navigation = navigation).LocationChanged += OnLocationChanged;
        }
        catch (InvalidOperationException)
        {
            // A bare HtmlRenderer has the app's navigation manager, but nothing has given it an address.
        }
    }

    /// <summary>The path and query, or nothing.</summary>
    public string Page { get; private set; } = "";

    public void Dispose() => _navigation?.LocationChanged -= OnLocationChanged;

    /// <summary>The browser looks for a fragment's element once, on arrival. This finds it in text that came later.</summary>
    /// <remarks>The script scrolls at most once for a navigation, however many views ask.</remarks>
    public Task ScrollToFragmentAsync(ViewContent content)
    {
        var text = content.State.GivenTree ?? (object?)content.State.Document?.Source;
        if (!ReferenceEquals(text, _text))
        {
            _text = text;
            _addressOfText = _navigation?.Uri ?? "";
        }
        if (_awaitedId is not { } id) return Task.CompletedTask;

        // The page that is being left may have the same id, and must not use up the navigation's one scroll.
        var isShown = AddressMap.PageOf(_addressOfText) == Page && content.HoldsId(id);
        if (!isShown || _services?.GetService<IJSRuntime>() is not { } runtime) return Task.CompletedTask;
        _awaitedId = null;
        return ScrollAsync(runtime, id);
    }

    private static async Task ScrollAsync(IJSRuntime runtime, string id)
    {
        try
        {
            await using var module = await runtime.InvokeAsync<IJSObjectReference?>("import", "./_content/Markdown.Blazor/scroll.js");
            if (module is not null) await module.InvokeVoidAsync("scrollToId", id);
        }
        catch (Exception e) when (e is JSException or JSDisconnectedException or OperationCanceledException)
        {
            // The reader has left, or the app does not serve the script. The text shows either way.
        }
    }

    private void Read(string location)
    {
        Page = AddressMap.PageOf(location);
        _awaitedId = location.IndexOf('#') is >= 0 and var hash && hash + 1 < location.Length
            ? Uri.UnescapeDataString(location[(hash + 1)..])
            : null;
    }

    private void OnLocationChanged(object? sender, LocationChangedEventArgs change)
    {
        var page = Page;
        Read(change.Location);

        // Within a page, Blazor has scrolled already.
        if (Page == page) _awaitedId = null;
        else _onPageChanged();
    }
}
