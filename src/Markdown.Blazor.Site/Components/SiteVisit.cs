using MarkdownBlazor.Site.Hosting;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace MarkdownBlazor.Site.Components;

/// <summary>
/// What a page component needs from the app, alike for a request and for a circuit: the user, redirects and status codes.
/// </summary>
internal sealed class SiteVisit : IDisposable
{
    private readonly IServiceProvider _services;
    private readonly HttpContext? _request;
    private readonly Action _changed;
    private readonly NavigationManager _navigation;
    private readonly AuthenticationStateProvider? _users;
    private Task<AuthenticationState>? _announcedUser;
    private bool _isFollowing;
    private int _readings;

    /// <param name="site">The site.</param>
    /// <param name="services">The app's services.</param>
    /// <param name="request">The request, or null on a circuit.</param>
    /// <param name="changed">Is called, on any thread, when the files or the user have changed.</param>
    public SiteVisit(MarkdownSite site, IServiceProvider services, HttpContext? request, Action changed)
    {
        if (site.Settings.BasePath is null)
            throw new InvalidOperationException("The site has no address. Call app.MapMarkdownSite(\"/docs\") with that of its page.");
        Site = site;
        _services = services;
        _request = request;
        _changed = changed;
        _navigation = services.GetRequiredService<NavigationManager>();
        _users = services.GetService<AuthenticationStateProvider>();
        PathBase = new Uri(_navigation.BaseUri).AbsolutePath.TrimEnd('/');
    }

    public MarkdownSite Site { get; }

    public string PathBase { get; }

    /// <summary>Gives null if a later reading has begun meanwhile, whose user may have fewer rights.</summary>
    public async Task<SiteReader?> ReadAsync()
    {
        var reading = ++_readings;
        var needsUser = _users is not null && Site.Snapshot.Catalog.Access.Rules.Count > 0;
        var user = needsUser ? (await (_announcedUser ?? _users!.GetAuthenticationStateAsync())).User : _request?.User;
        var reader = await Site.ReadAsAsync(user, _services.GetService<IAuthorizationService>());
        return reading == _readings ? reader : null;
    }

    public bool TryRedirect(SiteReader reader, string? path)
    {
        if (reader.FindRedirect(path) is { } page)
        {
            var url = PathBase + page.Url + new Uri(_navigation.Uri).Query;
            var hasMoved = reader.Snapshot.Catalog.Addresses.MovedFrom(SiteReader.Normalize(path)) is not null;
            if (_request is { Response.HasStarted: false }) _request.Response.Redirect(url, permanent: hasMoved);
            else _navigation.NavigateTo(url + new Uri(_navigation.Uri).Fragment, replace: true);
            return true;
        }

        // An interactive router takes the links to the site's files too, which only a request can answer.
        var isFile = _request is null && path is not null && FileEndpoint.Takes(reader.Snapshot, path);
        if (isFile) _navigation.NavigateTo(_navigation.Uri, forceLoad: true, replace: true);
        return isFile;
    }

    /// <summary>It is set as the response starts, because Blazor leaves out the content of a page that has status 404 already.</summary>
    public void SetStatus(int status)
    {
        if (_request?.Response is not { HasStarted: false } response) return;
        response.OnStarting(() =>
        {
            if (response.StatusCode == StatusCodes.Status200OK) response.StatusCode = status;
            return Task.CompletedTask;
        });
    }

    public void ShowAppsNotFoundPage()
    {
#if NET10_0_OR_GREATER
        _navigation.NotFound();
#else
        SetStatus(StatusCodes.Status404NotFound);
#endif
    }

    /// <summary>For a circuit. A static page has ended before anything could change.</summary>
    public void FollowChanges()
    {
        if (_isFollowing) return;
        _isFollowing = true;
        Site.Changed += OnFilesChanged;
        _users?.AuthenticationStateChanged += OnUserChanged;
    }

    public void Dispose()
    {
        _readings++;
        Site.Changed -= OnFilesChanged;
        _users?.AuthenticationStateChanged -= OnUserChanged;
    }

    private void OnFilesChanged(object? sender, EventArgs e) => _changed();

    private void OnUserChanged(Task<AuthenticationState> user)
    {
        _announcedUser = user;
        _changed();
    }
}
