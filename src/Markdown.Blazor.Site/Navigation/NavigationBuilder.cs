using MarkdownBlazor.Site.Checking;
using MarkdownBlazor.Site.Pages;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Navigation;

/// <summary>Makes the navigation with every page in it, and gives the readers of navigation files what they share.</summary>
internal sealed class NavigationBuilder(Catalog catalog)
{
    private static readonly string[] SafeStarts = ["https://", "http://", "mailto:", "/"];

    public Catalog Catalog => catalog;

    public List<MarkdownDiagnostic> Problems { get; } = [];

    public static SiteNavigationItem Group(string title, IReadOnlyList<SiteNavigationItem> children) => new(title, null, null, children);

    public static SiteNavigationItem ToPage(SitePage page, string? title = null, IReadOnlyList<SiteNavigationItem>? children = null) =>
        new(string.IsNullOrWhiteSpace(title) ? page.Title : title, page.Url, page, children ?? []);

    public IReadOnlyList<SiteNavigationItem> Build() =>
        catalog.Settings.Dialect.ReadNavigation(this) ?? SummaryFile.Read(this) ?? FromFolder("");

    /// <summary>The entries for the pages and folders in a folder. Only the site's own folder lists its index.</summary>
    public IReadOnlyList<SiteNavigationItem> FromFolder(string folder) => (Folders ??= new(this)).Items(folder);

    /// <summary>The text of a navigation file, or null if it is missing or cannot be read, which is then reported.</summary>
    public string? ReadText(string path)
    {
        var file = catalog.SourceAt(path)?.File ?? catalog.Files.Read(path);
        if (file is { Text: null, Problem: { } problem })
            Problems.Add(Problem.Error(SiteCodes.UnreadableFile, Problem.StartOf(path), problem));
        return file?.Text;
    }

    /// <summary>
    /// An entry for an address as a navigation file writes it. A dead one is reported, and leaves a group of its children.
    /// </summary>
    /// <param name="title">The text, or null for the page's title.</param>
    /// <param name="written">The address.</param>
    /// <param name="position">Where it stands. It counts from that position's file.</param>
    /// <param name="children">The entries under it.</param>
    public SiteNavigationItem ToAddress(string? title, string written, SourcePosition position, IReadOnlyList<SiteNavigationItem> children)
    {
        var link = new Link(written, position.File!);
        var target = catalog.Resolve(link);
        if (LinkCheck.CheckTarget(catalog, link, target, position) is { } problem) Problems.Add(problem);

        var url = $"{catalog.Settings.BasePath}/{target.Url}";
        if (target.Kind == TargetKind.Page)
        {
            var item = ToPage(catalog.PageAt(target.Path)!, title, children);
            return target.Anchor is null ? item : new(item.Title, url, item.Page, children);
        }

        title ??= written;
        var isPublic = target.Kind is TargetKind.File or TargetKind.Folder && catalog.Access.For(target.Path).IsEmpty;
        if (isPublic) return new(title, url, null, children);

        var isSafe = target.Kind == TargetKind.Elsewhere
            && Array.Exists(SafeStarts, start => target.Url.StartsWith(start, StringComparison.OrdinalIgnoreCase));
        return isSafe ? new(title, target.Url, null, children) : Group(title, children);
    }

    private FolderNavigation? Folders { get; set; }
}
