using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Pages;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.Markdoc;

internal sealed class MarkdocHabits() : Dialect("markdoc-site")
{
    public override bool RootedLinksMeanSite => true;

    public override LinkTarget? Resolve(Link link, Catalog catalog) => catalog.FindRooted(link);

    public override string? FindInclude(string written, string from, Catalog catalog) => catalog.FirstFile(
        SitePath.Resolve(SitePath.FolderOf(from), written),
        SitePath.Resolve("partials", written),
        SitePath.Resolve("_partials", written),
        SitePath.Resolve("_includes", written),
        SitePath.Resolve("../markdoc/partials", written));

    public override Placing PlacePage(PageSource page) => new(IsHidden: page["hidden"] is true);
}
