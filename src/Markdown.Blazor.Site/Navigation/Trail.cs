namespace MarkdownBlazor.Site.Navigation;

/// <summary>The navigation as one reader sees it, and each page's place in it.</summary>
internal sealed class Trail
{
    private readonly List<SitePage> _order = [];
    private readonly Dictionary<SitePage, (int Index, ImmutableArray<SiteNavigationItem> Path)> _places = [];

    public Trail(IReadOnlyList<SiteNavigationItem> all, Predicate<SitePage> mayOpen)
    {
        Items = Filter(all, mayOpen);
        Visit(Items, []);
    }

    public IReadOnlyList<SiteNavigationItem> Items { get; }

    /// <summary>The listed pages in reading order, each once.</summary>
    public IReadOnlyList<SitePage> Order => _order;

    /// <summary>The entries from the top down to the page's own, or none if it is not listed.</summary>
    public ImmutableArray<SiteNavigationItem> PathTo(SitePage page) => _places.TryGetValue(page, out var place) ? place.Path : [];

    public SitePage? Beside(SitePage page, int step) =>
        _places.TryGetValue(page, out var place) ? _order.ElementAtOrDefault(place.Index + step) : null;

    /// <summary>The title of a closed page is not shown, so what is open under it moves up. A group with nothing in it goes.</summary>
    private static List<SiteNavigationItem> Filter(IReadOnlyList<SiteNavigationItem> items, Predicate<SitePage> mayOpen)
    {
        var kept = new List<SiteNavigationItem>();
        foreach (var item in items)
        {
            var children = Filter(item.Children, mayOpen);
            if (item.Page is { } page && !mayOpen(page)) kept.AddRange(children);
            else if (item.Url is not null || children.Count > 0) kept.Add(new(item.Title, item.Url, item.Page, children));
        }
        return kept;
    }

    private void Visit(IReadOnlyList<SiteNavigationItem> items, ImmutableArray<SiteNavigationItem> parents)
    {
        foreach (var item in items)
        {
            var path = parents.Add(item);
            if (item.Page is { } page && _places.TryAdd(page, (_order.Count, path))) _order.Add(page);
            Visit(item.Children, path);
        }
    }
}
