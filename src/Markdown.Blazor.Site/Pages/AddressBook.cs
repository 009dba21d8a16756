using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Pages;

/// <summary>Which page has which address. Addresses ignore case, as the app's routes do.</summary>
internal sealed class AddressBook
{
    private readonly Dictionary<string, SitePage> _pages = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, SitePage> _moved = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _folders = new(StringComparer.OrdinalIgnoreCase);

    public AddressBook(IReadOnlyList<SitePage> pages, SiteSettings settings)
    {
        // An index wins over a README, and otherwise the first path does.
        foreach (var page in pages.OrderBy(page => SitePath.NameOf(page.Path).StartsWith("README.", StringComparison.OrdinalIgnoreCase)))
        {
            if (!_pages.TryAdd(page.Address, page)) ReportShared(page.Address, _pages[page.Address], page.Source.PositionOf("slug"));
            for (var folder = page.Address; folder.Length > 0; folder = SitePath.FolderOf(folder)) _folders.Add(SitePath.FolderOf(folder));
        }
        foreach (var page in pages)
        {
            foreach (var written in page.Source.OldAddresses) AddOld(written, page, settings);
        }
    }

    public List<MarkdownDiagnostic> Problems { get; } = [];

    /// <summary>A slug with a slash at its start counts from the site's root. Any other takes the place of the page's own name.</summary>
    public static string AddressOf(PageSource page, Dialect dialect)
    {
        var usual = SitePath.IsIndex(page.Path) ? SitePath.FolderOf(page.Path) : SitePath.WithoutExtension(page.Path);
        var chosen = dialect.AddressOf(page) is { } own ? '/' + own : page.Slug;
        if (chosen is null) return usual;
        var address = SitePath.Resolve(SitePath.FolderOf(usual), chosen);
        return SitePath.Leaves(address) ? usual : address;
    }

    public SitePage? PageAt(string address) => _pages.GetValueOrDefault(address);

    public SitePage? MovedFrom(string address) => _moved.GetValueOrDefault(address);

    /// <summary>Whether there are pages under the address.</summary>
    public bool IsFolder(string address) => _folders.Contains(address);

    private void AddOld(string written, SitePage page, SiteSettings settings)
    {
        var path = WrittenAddress.Parse(written).Path;
        var hasBasePath = settings.BasePath is { } root && path.StartsWith(root + '/', StringComparison.OrdinalIgnoreCase);
        var address = SitePath.Resolve("", hasBasePath ? path[settings.BasePath!.Length..] : path);
        var owner = PageAt(address) ?? MovedFrom(address);
        if (owner is null) _moved.Add(address, page);
        else if (owner != page) ReportShared(address, owner, page.Source.PositionOf("redirect_from"));
    }

    private void ReportShared(string address, SitePage owner, SourcePosition position) => Problems.Add(Problem.Error(
        SiteCodes.SharedAddress, position, $"The address {Problem.Quote('/' + address)} already belongs to {Problem.Quote(owner.Path)}."));
}
