using System.Security.Claims;
using MarkdownBlazor.Site;
using MarkdownBlazor.Site.Access;
using MarkdownBlazor.Site.Hosting;
using MarkdownBlazor.Site.Pages;
using Microsoft.AspNetCore.Authorization;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace MarkdownBlazor;

/// <summary>A folder of Markdown as pages. It reads the folder at first use, and is thread-safe.</summary>
public sealed class MarkdownSite : IDisposable
{
    private readonly object _gate = new();
    private readonly List<IDisposable> _owned = [];
    private volatile SiteSnapshot? _snapshot;

    /// <summary>Makes a site of a folder on disk.</summary>
    /// <param name="folder">The folder.</param>
    /// <param name="options">How its text is read, and the components that it may use. The site takes a copy.</param>
    /// <param name="siteOptions">The site's own settings.</param>
    public MarkdownSite(string folder, MarkdownOptions? options = null, MarkdownSiteOptions? siteOptions = null)
        : this(SiteSetup.OpenFolder(folder), options, siteOptions)
    {
        _owned.Add((IDisposable)Settings.Root.Provider);
    }

    /// <summary>Makes a site of any provider's files, such as embedded ones.</summary>
    /// <param name="files">The files.</param>
    /// <param name="options">How their text is read, and the components that it may use. The site takes a copy.</param>
    /// <param name="siteOptions">The site's own settings.</param>
    public MarkdownSite(IFileProvider files, MarkdownOptions? options = null, MarkdownSiteOptions? siteOptions = null)
    {
        ArgumentNullException.ThrowIfNull(files);
        Settings = SiteSetup.Create(files, options, siteOptions ?? new(), _owned);
    }

    /// <summary>Raised after <see cref="Refresh"/>, on the thread that called it.</summary>
    public event EventHandler? Changed;

    /// <summary>
    /// Every page in the order of its path, whatever its access rules. For what a reader may see, use <see cref="ReadAsAsync"/>.
    /// </summary>
    public IReadOnlyList<SitePage> Pages => Snapshot.Catalog.Pages;

    /// <summary>What the links in a page's tree count from, such as <c>/docs/</c>. It lacks the app's path base.</summary>
    public string BaseUrl => Settings.BasePath + '/';

    internal SiteSettings Settings { get; }

    internal SiteSnapshot Snapshot => _snapshot ?? Load();

    internal ILogger Log { get; set; } = NullLogger.Instance;

    internal bool ShowsProblems { get; set; }

    internal bool IsWatching { get; private set; }

    /// <summary>
    /// Finds each page's mistakes and those across pages: dead links, anchors, images, includes and references. Each prints as
    /// <c>guide/a.md(3,5): error MB080: …</c>, which is MSBuild's format.
    /// </summary>
    public IReadOnlyList<MarkdownDiagnostic> Check() => Snapshot.Check();

    /// <summary>Gives the site as one reader may see it.</summary>
    /// <param name="user">The reader, or null for one who is not signed in.</param>
    /// <param name="authorization">Judges policies. Without it, the pages that name one are closed.</param>
    public async ValueTask<SiteReader> ReadAsAsync(ClaimsPrincipal? user, IAuthorizationService? authorization = null)
    {
        var snapshot = Snapshot;
        var passed = new HashSet<AccessRule>();
        user ??= new(new ClaimsIdentity());
        foreach (var rule in snapshot.Catalog.Access.Rules)
        {
            if (await rule.AdmitsAsync(user, authorization)) passed.Add(rule);
        }
        return new(snapshot, passed);
    }

    /// <summary>Reads the files that have changed. Only the pages that a change affects are parsed again.</summary>
    public void Refresh()
    {
        lock (_gate)
        {
            if (_snapshot is not null) Publish(new(Settings, _snapshot));
        }
        Changed?.Invoke(this, EventArgs.Empty);
    }

    /// <summary>Releases the folders that the site opened itself.</summary>
    public void Dispose() => _owned.ForEach(owned => owned.Dispose());

    /// <summary>It reads the folder now, so that a mistake in the settings stops the app as it starts.</summary>
    internal void ServeAt(string basePath)
    {
        lock (_gate)
        {
            if (Settings.BasePath is { } other && other != basePath)
                throw new InvalidOperationException($"The site is at '{other}' already. For a second address, register a second site.");
            Settings.BasePath = basePath;
            _snapshot = null;
            Load();
        }
    }

    internal void StartWatching()
    {
        var roots = Settings.IncludeRoots.Values.Prepend(Settings.Root);
        _owned.Insert(0, new SiteWatcher(roots.Select(root => root.Provider), Refresh, Log));
        IsWatching = true;
    }

    private SiteSnapshot Load()
    {
        lock (_gate)
        {
            if (_snapshot is not null) return _snapshot;
            var first = new SiteSnapshot(Settings, earlier: null);
            SiteSetup.ThrowIfRuleMisses(first.Catalog);
            Publish(first);
            return first;
        }
    }

    private void Publish(SiteSnapshot snapshot)
    {
        foreach (var problem in snapshot.HiddenProblems.Except(_snapshot?.HiddenProblems ?? [])) SiteLog.FileProblem(Log, problem);
        _snapshot = snapshot;
    }
}
