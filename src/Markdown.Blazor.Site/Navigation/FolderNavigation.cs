using System.Globalization;
using MarkdownBlazor.Site.Pages;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Navigation;

/// <summary>Navigation that mirrors the folders. Entries sort by <c>order</c>, then by a number before their name, then by title.</summary>
internal sealed class FolderNavigation
{
    private readonly NavigationBuilder _navigation;
    private readonly Dialect _dialect;
    private readonly ILookup<string, SitePage> _pages;
    private readonly ILookup<string, string> _subfolders;

    public FolderNavigation(NavigationBuilder navigation)
    {
        var catalog = navigation.Catalog;
        _navigation = navigation;
        _dialect = catalog.Settings.Dialect;
        _pages = catalog.Pages.Where(page => catalog.Addresses.PageAt(page.Address) == page).ToLookup(page => SitePath.FolderOf(page.Path));

        var folders = new HashSet<string>();
        foreach (var group in _pages)
        {
            for (var folder = group.Key; folder.Length > 0; folder = SitePath.FolderOf(folder)) folders.Add(folder);
        }
        _subfolders = folders.ToLookup(SitePath.FolderOf);
    }

    public List<SiteNavigationItem> Items(string folder)
    {
        var index = IndexOf(folder);
        var entries = _pages[folder].Where(page => page != index).Select(ForPage).Concat(_subfolders[folder].Select(ForFolder));
        var items = entries.OfType<Entry>()
            .OrderBy(entry => entry.Order ?? double.MaxValue)
            .ThenBy(entry => NumberBefore(entry.Name))
            .ThenBy(entry => entry.Item.Title, StringComparer.InvariantCultureIgnoreCase)
            .Select(entry => entry.Item)
            .ToList();
        if (folder.Length == 0 && index is not null && ForPage(index) is { } home) items.Insert(0, home.Item);
        return items;
    }

    private static int NumberBefore(string name) => PageTitle.WithoutNumber(name) == name
        ? int.MaxValue
        : int.Parse([.. name.TakeWhile(char.IsAsciiDigit)], CultureInfo.InvariantCulture);

    private SitePage? IndexOf(string folder) => _pages[folder].FirstOrDefault(page => SitePath.IsIndex(page.Path));

    private Entry? ForPage(SitePage page)
    {
        var placing = _dialect.PlacePage(page.Source);
        var item = NavigationBuilder.ToPage(page, placing.Title);
        return placing.IsHidden ? null : new(item, placing.Order ?? page.Source.Order, SitePath.NameOf(page.Path));
    }

    private Entry? ForFolder(string folder)
    {
        var placing = _dialect.PlaceFolder(folder, _navigation);
        if (placing.IsHidden) return null;

        var name = SitePath.NameOf(folder);
        if (IndexOf(folder) is not { } index)
            return new(NavigationBuilder.Group(placing.Title ?? PageTitle.FromName(name), Items(folder)), placing.Order, name);

        var own = _dialect.PlacePage(index.Source);
        var item = NavigationBuilder.ToPage(index, placing.Title ?? own.Title, Items(folder));
        return new(item, placing.Order ?? own.Order ?? index.Source.Order, name);
    }

    private sealed record Entry(SiteNavigationItem Item, double? Order, string Name);
}
