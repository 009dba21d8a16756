using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Pages;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.VitePress;

internal sealed class VitePressHabits() : Dialect("vitepress-site")
{
    public override bool RootedLinksMeanSite => true;

    public override LinkTarget? Resolve(Link link, Catalog catalog) => catalog.FindRooted(link);

    /// <summary>An at sign stands for the site's folder.</summary>
    public override string? FindInclude(string written, string from, Catalog catalog) =>
        written is ['@', .. var path] ? SitePath.Resolve("", path) : null;
}
