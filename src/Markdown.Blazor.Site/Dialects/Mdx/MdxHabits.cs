using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Navigation;
using MarkdownBlazor.Site.Pages;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.Mdx;

internal sealed class MdxHabits() : Dialect("mdx-site")
{
    private static readonly string[] CategoryFiles = ["_category_.json", "_category_.yml", "_category_.yaml"];
    private static readonly string[] ProjectAliases = ["@site/", "~/", "@/", "/src/content/"];

    public override bool RootedLinksMeanSite => true;

    /// <summary>Docusaurus leaves out the numbers that sort files and folders, and takes a page's <c>id</c> for its name.</summary>
    public override string? AddressOf(PageSource page)
    {
        if (page.Slug is not null) return null;

        var names = SitePath.WithoutExtension(page.Path).Split('/').Select(PageTitle.WithoutNumber).ToArray();
        if (SitePath.IsIndex(page.Path)) return string.Join('/', names[..^1]);

        names[^1] = page.Words("id") ?? names[^1];
        return string.Join('/', names);
    }

    public override LinkTarget? Resolve(Link link, Catalog catalog)
    {
        if (link.AsPath() is not { } address) return null;
        if (FindInclude(address.Path, link.From, catalog) is { } path) return catalog.Find(address with { Path = path });

        if (catalog.FindRooted(link) is { } rooted) return rooted;
        if (!SitePath.IsMarkdown(address.Path)) return catalog.FindFromFolderAddress(link);

        // Docusaurus also tries a file's path from the top of the docs.
        return catalog.TryFind(address, SitePath.FolderOf(link.From), address.Path) ?? catalog.TryFind(address, "", address.Path);
    }

    public override string? FindInclude(string written, string from, Catalog catalog)
    {
        if (Array.Find(ProjectAliases, start => written.StartsWith(start, StringComparison.Ordinal)) is not { } alias) return null;

        return catalog.FindInProject(written[alias.Length..]);
    }

    public override Placing PlacePage(PageSource page)
    {
        var sidebar = page["sidebar"];
        return new(
            page.Words("sidebar_label") ?? SettingsFile.Words(SettingsFile.Member(sidebar, "label")),
            SettingsFile.Number(page["sidebar_position"] ?? SettingsFile.Member(sidebar, "order")),
            IsHidden: page["unlisted"] is true || SettingsFile.Member(sidebar, "hidden") is true);
    }

    public override Placing PlaceFolder(string folder, NavigationBuilder navigation)
    {
        var path = CategoryFiles.Select(name => SitePath.Join(folder, name)).FirstOrDefault(navigation.Catalog.Files.Contains);
        var category = path is null ? null : SettingsFile.Read(path, navigation)?.Value;
        var label = SettingsFile.Words(SettingsFile.Member(category, "label"));
        return new(label, SettingsFile.Number(SettingsFile.Member(category, "position")));
    }

    public override bool IsSettingsFile(string path) => CategoryFiles.Contains(SitePath.NameOf(path));
}
