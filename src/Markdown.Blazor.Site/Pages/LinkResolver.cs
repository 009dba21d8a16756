using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Pages;

/// <summary>Finds what a link means: a file, a page's file without its extension, a folder's index, or a page's address.</summary>
internal static class LinkResolver
{
    /// <summary>What the policy puts before every id at the Strict level.</summary>
    public const string StrictIdPrefix = "user-content-";

    private static readonly string[] PageEndings = [".md", ".mdx", "/index.md", "/index.mdx", "/README.md", "/README.mdx"];

    public static LinkTarget Resolve(this Catalog catalog, Link link)
    {
        if (catalog.Settings.Dialect.Resolve(link, catalog) is { } special) return special;

        var elsewhere = new LinkTarget(TargetKind.Elsewhere, link.Written);
        var address = WrittenAddress.Parse(link.Written);
        if (WrittenAddress.IsAbsolute(link.Written) || address.Path.Length == 0) return elsewhere;
        if (address.Path[0] != '/') return catalog.FindRelative(address, link.From);

        var basePath = catalog.Settings.BasePath;
        if (basePath is { Length: > 0 } && (address.Path + '/').StartsWith(basePath + '/', StringComparison.OrdinalIgnoreCase))
            return catalog.Find(address with { Path = SitePath.Resolve("", address.Path[basePath.Length..]) });

        var mayBeOwn = basePath is "" || catalog.Settings.Dialect.RootedLinksMeanSite;
        if (!mayBeOwn) return elsewhere;
        var found = catalog.Find(address with { Path = SitePath.Resolve("", address.Path) });
        return found.Kind == TargetKind.Missing ? elsewhere : found;
    }

    /// <summary>Looks for a path that counts from the site's folder.</summary>
    public static LinkTarget Find(this Catalog catalog, WrittenAddress address)
    {
        var path = address.Path;
        if (catalog.Files.Spell(path) is { } file && !SitePath.IsMarkdown(file))
            return new(TargetKind.File, (address with { Path = file }).ToString()) { Path = file, DiffersInCase = file != path };

        var stem = path.EndsWith(".html", StringComparison.OrdinalIgnoreCase) ? SitePath.WithoutExtension(path) : path;
        foreach (var ending in PageEndings.Prepend(""))
        {
            if (catalog.Files.Spell((stem + ending).TrimStart('/')) is not { } spelled || catalog.PageAt(spelled) is not { } page) continue;
            return catalog.TargetOf(page, address) with { DiffersInCase = !spelled.StartsWith(stem, StringComparison.Ordinal) };
        }

        var addresses = catalog.Addresses;
        if ((addresses.PageAt(stem) ?? addresses.MovedFrom(path)) is { } addressed) return catalog.TargetOf(addressed, address);
        var isServed = addresses.IsFolder(path) || path is "llms.txt" or "sitemap.xml";
        return new(isServed ? TargetKind.Folder : TargetKind.Missing, address.ToString()) { Path = path };
    }

    /// <param name="catalog">The site.</param>
    /// <param name="page">The page.</param>
    /// <param name="written">Gives the query and the fragment.</param>
    public static LinkTarget TargetOf(this Catalog catalog, SitePage page, WrittenAddress written)
    {
        var fragment = string.IsNullOrEmpty(written.Fragment) ? null : written.Fragment;
        var anchor = fragment is null ? null : Uri.UnescapeDataString(fragment);
        var isStrict = catalog.Settings.Options.Security.Level == SecurityLevel.Strict;
        if (isStrict && fragment?.StartsWith(StrictIdPrefix, StringComparison.Ordinal) == false) fragment = StrictIdPrefix + fragment;

        var url = new WrittenAddress(page.Address, written.Query ?? "", fragment).ToString();
        return new(TargetKind.Page, url) { Path = page.Path, Anchor = anchor };
    }

    /// <summary>A link counts from its file, or else from its page's address, as a browser would read it.</summary>
    private static LinkTarget FindRelative(this Catalog catalog, WrittenAddress address, string from)
    {
        var fromFile = catalog.Find(address with { Path = SitePath.Resolve(SitePath.FolderOf(from), address.Path) });
        if (fromFile.Kind != TargetKind.Missing || SitePath.IsMarkdown(address.Path) || catalog.PageAt(from) is not { } page)
            return fromFile;

        var folder = SitePath.IsIndex(from) ? page.Address : SitePath.FolderOf(page.Address);
        var fromAddress = catalog.Find(address with { Path = SitePath.Resolve(folder, address.Path) });
        return fromAddress.Kind == TargetKind.Missing ? fromFile : fromAddress;
    }
}
