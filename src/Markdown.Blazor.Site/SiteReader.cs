using MarkdownBlazor.Site;
using MarkdownBlazor.Site.Access;
using MarkdownBlazor.Site.Navigation;
using MarkdownBlazor.Site.Search;

namespace MarkdownBlazor;

/// <summary>A site as one reader may see it, at one moment. Nothing here gives a page that the reader cannot open.</summary>
public sealed class SiteReader
{
    private readonly IReadOnlySet<AccessRule> _passed;

    internal SiteReader(SiteSnapshot snapshot, IReadOnlySet<AccessRule> passed)
    {
        Snapshot = snapshot;
        _passed = passed;
    }

    /// <summary>The pages in reading order, followed by those that the navigation does not list.</summary>
    public IReadOnlyList<SitePage> Pages =>
        field ??= [.. Trail.Order.Union(Snapshot.Catalog.Pages.Where(page => Find(page.Address) == page))];

    /// <summary>The top entries of the navigation.</summary>
    public IReadOnlyList<SiteNavigationItem> Navigation => Trail.Items;

    internal SiteSnapshot Snapshot { get; }

    internal int ListedCount => Trail.Order.Count;

    private Trail Trail => field ??= Snapshot.TrailFor(_passed);

    /// <summary>Gets the page at an address in the site, or null if there is none or the reader cannot open it.</summary>
    /// <param name="address">The address without escapes, as a route's parameter holds it. Null is the home page.</param>
    public SitePage? Find(string? address) => IfOpen(Snapshot.Catalog.Addresses.PageAt(Normalize(address)));

    /// <summary>Gets the page to go to from an address that has none: one that has moved, or the first in a folder with no index.</summary>
    public SitePage? FindRedirect(string? address)
    {
        var addresses = Snapshot.Catalog.Addresses;
        var wanted = Normalize(address);
        if (addresses.PageAt(wanted) is not null) return null;
        if (addresses.MovedFrom(wanted) is { } moved) return IfOpen(moved);
        if (!addresses.IsFolder(wanted)) return null;
        var folder = wanted.Length == 0 ? "" : wanted + '/';
        return Pages.FirstOrDefault(page => page.Address.StartsWith(folder, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Gets the entries of the navigation from the top down to a page's own, or none if it is not listed.</summary>
    public IReadOnlyList<SiteNavigationItem> GetBreadcrumbs(SitePage page) => Trail.PathTo(page);

    /// <summary>Gets the page before another in reading order.</summary>
    public SitePage? GetPrevious(SitePage page) => Trail.Beside(page, -1);

    /// <summary>Gets the page after another in reading order.</summary>
    public SitePage? GetNext(SitePage page) => Trail.Beside(page, 1);

    /// <summary>Finds the sections that have every word of a query, the best first. The first search builds the index.</summary>
    /// <param name="query">Words, or their starts. One that no section has may have a typo.</param>
    /// <param name="limit">The most results.</param>
    public IReadOnlyList<SiteSearchResult> Search(string? query, int limit = 20) =>
        SearchRun.Search(Snapshot.Index, query ?? "", limit, page => Passes(page.Rules));

    /// <summary>
    /// Writes a page as Markdown with its includes in place, and without front matter, secrets or what only some readers see.
    /// Its links count from <see cref="SitePage.MarkdownUrl"/>.
    /// </summary>
    /// <param name="page">One of this reader's pages.</param>
    public string GetMarkdown(SitePage page)
    {
        ArgumentNullException.ThrowIfNull(page);
        return Find(page.Address) == page
            ? Snapshot.CopyOf(page)
            : throw new ArgumentException($"'{page.Path}' is not one of this reader's pages. Get it from Find or Pages.", nameof(page));
    }

    internal bool IsClosed(string? address) => Snapshot.Catalog.Addresses.PageAt(Normalize(address)) is { } page && !Passes(page.Rules);

    internal static string Normalize(string? address) => address is [.. var rest, '/'] ? rest : address ?? "";

    internal bool Passes(ImmutableArray<AccessRule> rules) => rules.IsEmpty || rules.All(_passed.Contains);

    private SitePage? IfOpen(SitePage? page) => page is not null && Passes(page.Rules) ? page : null;
}
