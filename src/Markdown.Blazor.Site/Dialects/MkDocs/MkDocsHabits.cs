using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Navigation;
using MarkdownBlazor.Site.Pages;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.MkDocs;

internal sealed class MkDocsHabits() : Dialect("mkdocs-site")
{
    public override bool RootedLinksMeanSite => true;

    public override IEnumerable<string> NamesOf(PageSource page) => Autorefs.NamesIn(page.File.Text ?? "").Distinct();

    public override LinkTarget? Resolve(Link link, Catalog catalog)
    {
        if (References.Parse(link.Written) is not { } reference) return catalog.FindFromFolderAddress(link);

        var page = catalog.Named(reference.Path).MinBy(candidate => candidate.Path != link.From);
        return page is null ? null : catalog.TargetOf(page, new("", "", reference.Path));
    }

    /// <summary>A snippet's path counts from the project's folder, or from one that the settings name.</summary>
    public override string? FindInclude(string written, string from, Catalog catalog) =>
        catalog.FirstFile(SitePath.Resolve(SitePath.FolderOf(from), written))
        ?? catalog.FindInProject(written)
        ?? catalog.FirstFile(SitePath.Resolve("snippets", written), SitePath.Resolve("includes", written));

    public override bool IsSettingsFile(string path) => NavSection.FileNames.Contains(path);

    public override IReadOnlyList<SiteNavigationItem>? ReadNavigation(NavigationBuilder navigation) => NavSection.Read(navigation);
}
