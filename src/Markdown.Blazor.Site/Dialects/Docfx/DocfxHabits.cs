using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Navigation;
using MarkdownBlazor.Site.Pages;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.Docfx;

internal sealed class DocfxHabits() : Dialect("docfx-site")
{
    private const string Project = "docfx.json";

    public override IEnumerable<string> NamesOf(PageSource page) => page.Words("uid") is { } uid ? [uid] : [];

    public override LinkTarget? Resolve(Link link, Catalog catalog)
    {
        if (References.Parse(link.Written) is { } reference)
        {
            var page = catalog.Named(reference.Path).FirstOrDefault();
            return page is null ? null : catalog.TargetOf(page, reference with { Query = "" });
        }

        return link.AsPath() is { } address && FindInclude(address.Path, link.From, catalog) is { } path
            ? catalog.Find(address with { Path = path })
            : null;
    }

    /// <summary>A tilde stands for the folder of docfx.json.</summary>
    public override string? FindInclude(string written, string from, Catalog catalog)
    {
        if (written is not ['~', '/' or '\\', .. var path]) return null;

        var folder = SitePath.FolderOf(from);
        while (folder.Length > 0 && !catalog.Files.Contains(SitePath.Join(folder, Project))) folder = SitePath.FolderOf(folder);

        var meant = SitePath.Resolve(folder, path);
        return catalog.FirstFile(meant) ?? catalog.FindInProject(path) ?? meant;
    }

    public override bool IsSettingsFile(string path) => SitePath.NameOf(path).ToLowerInvariant() is Project or "toc.yml" or "toc.md";

    public override IReadOnlyList<SiteNavigationItem>? ReadNavigation(NavigationBuilder navigation) =>
        new TocFile(navigation).ReadFolder("");
}
