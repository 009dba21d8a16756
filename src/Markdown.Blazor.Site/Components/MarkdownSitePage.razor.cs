using System.Diagnostics.CodeAnalysis;
using MarkdownBlazor.Site.Components;
using MarkdownBlazor.Site.Hosting;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Http;

namespace MarkdownBlazor;

/// <summary>
/// Shows the page of a site that an address names, with navigation, search, breadcrumbs, contents, and links to its neighbours.
/// It runs on the server, on a static page or on a circuit.
/// </summary>
public sealed partial class MarkdownSitePage : IDisposable
{
    private SiteVisit? _visit;
    private SitePageContext? _context;
    private RenderFragment? _instead;

    /// <summary>The address in the site, from a route's catch-all parameter. Null is the home page.</summary>
    [Parameter]
    public string? Path { get; set; }

    /// <summary>The site's name, if the app has several.</summary>
    [Parameter]
    public string? Site { get; set; }

    /// <summary>Changes what a name in the page renders as. New names belong in the site's options.</summary>
    [Parameter]
    public ComponentMap? Components { get; set; }

    /// <summary>Values for the page's slots.</summary>
    [Parameter]
    public IReadOnlyDictionary<string, object?>? Slots { get; set; }

    /// <summary>
    /// Values for this reader, beside the site's <see cref="MarkdownSiteOptions.Data"/>. Search and the copies never see them.
    /// </summary>
    [Parameter]
    public IReadOnlyDictionary<string, object?>? Data { get; set; }

    /// <inheritdoc cref="MarkdownView.State" />
    [Parameter]
    public IReadOnlyDictionary<string, object?>? State { get; set; }

    /// <inheritdoc cref="MarkdownView.StateChanged" />
    [Parameter]
    public EventCallback<IReadOnlyDictionary<string, object?>> StateChanged { get; set; }

    /// <inheritdoc cref="MarkdownView.Actions" />
    [Parameter]
    public MarkdownActions? Actions { get; set; }

    /// <summary>Set this to false if the app links markdown.css and site.css itself, or has styles of its own.</summary>
    [Parameter]
    public bool LinkStylesheets { get; set; } = true;

    /// <summary>Use this to arrange the whole page yourself, from <see cref="MarkdownSiteArticle"/> and whichever parts you want.</summary>
    [Parameter]
    public RenderFragment<SitePageContext>? ChildContent { get; set; }

    /// <summary>Takes the place of <see cref="MarkdownSiteNavigation"/>.</summary>
    [Parameter]
    public RenderFragment<SitePageContext>? Navigation { get; set; }

    /// <summary>Takes the place of <see cref="MarkdownSiteSearch"/>.</summary>
    [Parameter]
    public RenderFragment<SitePageContext>? Search { get; set; }

    /// <summary>Takes the place of <see cref="MarkdownSiteBreadcrumbs"/>.</summary>
    [Parameter]
    public RenderFragment<SitePageContext>? Breadcrumbs { get; set; }

    /// <summary>Takes the place of <see cref="MarkdownSiteContents"/>.</summary>
    [Parameter]
    public RenderFragment<SitePageContext>? Contents { get; set; }

    /// <summary>Takes the place of <see cref="MarkdownSiteFooter"/>.</summary>
    [Parameter]
    public RenderFragment<SitePageContext>? Footer { get; set; }

    /// <summary>Shows, with status 404, for an address that has no page. Without it the app's own page for that shows.</summary>
    [Parameter]
    public RenderFragment? NotFound { get; set; }

    /// <summary>
    /// Shows, with status 403, for a page that the user may not open, and can send them to sign in. Without it such a page is not found.
    /// </summary>
    [Parameter]
    public RenderFragment? NotAuthorized { get; set; }

    /// <summary>Attributes for the root of the usual arrangement, a <c>div.md-site</c>.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    /// <summary>It is null on a circuit.</summary>
    [CascadingParameter]
    private HttpContext? HttpContext { get; set; }

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    private LabelOptions Labels => _visit!.Site.Settings.Options.Labels;

    private string DocumentTitle =>
        _context!.Settings.Title is { } site && site != _context.Page.Title ? $"{_context.Page.Title} · {site}" : _context.Page.Title;

    /// <summary>Stops following the site's files and the user.</summary>
    public void Dispose() => _visit?.Dispose();

    /// <inheritdoc />
    protected override Task OnParametersSetAsync()
    {
        var site = SiteServices.Find(Services, Site);
        if (_visit?.Site != site)
        {
            _visit?.Dispose();
            _visit = new(site, Services, HttpContext, () => _ = InvokeAsync(ShowAgainAsync));
        }
        return ShowAsync();
    }

    /// <inheritdoc />
    protected override void OnAfterRender(bool firstRender) => _visit?.FollowChanges();

    private static RenderFragment Part<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] TPart>()
        where TPart : MarkdownSitePart => static builder =>
    {
        builder.OpenComponent<TPart>(0);
        builder.CloseComponent();
    };

    private async Task ShowAsync()
    {
        var visit = _visit!;
        if (await visit.ReadAsync() is not { } reader) return;

        _instead = null;
        _context = reader.Find(Path) is { } page ? new(this, visit.Site, reader, page, visit.PathBase) : null;
        if (_context is not null || visit.TryRedirect(reader, Path)) return;

        var isClosed = NotAuthorized is not null && reader.IsClosed(Path);
        _instead = isClosed ? NotAuthorized : NotFound ?? Missing();
        if (isClosed) visit.SetStatus(StatusCodes.Status403Forbidden);
        else if (NotFound is not null) visit.SetStatus(StatusCodes.Status404NotFound);
        else visit.ShowAppsNotFoundPage();
    }

    private async Task ShowAgainAsync()
    {
        try
        {
            await ShowAsync();
            StateHasChanged();
        }
        catch (Exception e)
        {
            await DispatchExceptionAsync(e);
        }
    }

#if NET9_0_OR_GREATER
    private string AssetUrl(string path) => Assets[path];
#else
    private static string AssetUrl(string path) => path;
#endif
}
