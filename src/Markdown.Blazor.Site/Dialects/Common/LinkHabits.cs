using MarkdownBlazor.Site.Pages;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.Common;

/// <summary>Ways to read a link that several tools share. Each gives null unless it finds something.</summary>
internal static class LinkHabits
{
    public static LinkTarget? TryFind(this Catalog catalog, WrittenAddress address, string folder, string path) =>
        catalog.Find(address with { Path = SitePath.Resolve(folder, path) }) is { Kind: not TargetKind.Missing } found ? found : null;

    /// <summary>The parts of a link that names a path, and no other site.</summary>
    public static WrittenAddress? AsPath(this Link link) =>
        !WrittenAddress.IsAbsolute(link.Written) && WrittenAddress.Parse(link.Written) is { Path.Length: > 0 } address ? address : null;

    /// <summary>Where a tool ends each page's address with a slash, <c>../other/</c> names the page's sibling.</summary>
    public static LinkTarget? FindFromFolderAddress(this Catalog catalog, Link link)
    {
        if (link.AsPath() is not { Path: [not '/', ..] } address || catalog.PageAt(link.From) is not { } page) return null;

        var isNearFile = catalog.TryFind(address, SitePath.FolderOf(link.From), address.Path) is not null;
        return isNearFile ? null : catalog.TryFind(address, page.Address, address.Path);
    }

    /// <summary>
    /// A link from the root may start with the folder that the tool served the pages under, or name one of its static files.
    /// </summary>
    public static LinkTarget? FindRooted(this Catalog catalog, Link link)
    {
        if (link.AsPath() is not { Path: ['/', ..] } address || catalog.TryFind(address, "", address.Path) is not null) return null;

        var isUnderDocs = address.Path.StartsWith("/docs/", StringComparison.Ordinal);
        return (isUnderDocs ? catalog.TryFind(address, "", address.Path["/docs".Length..]) : null)
            ?? catalog.TryFind(address, "public", address.Path[1..])
            ?? catalog.TryFind(address, "static", address.Path[1..]);
    }

    /// <summary>The first of the paths at which the site or a root for includes has a file.</summary>
    public static string? FirstFile(this Catalog catalog, params string[] paths) =>
        Array.Find(paths, path => catalog.Files.Spell(path) is not null || catalog.Files.Read(path) is not null);

    /// <summary>Finds a path that counts from a project's folder, which may be the site's or the one around it.</summary>
    public static string? FindInProject(this Catalog catalog, string path)
    {
        path = SitePath.Resolve("", path);
        return catalog.FirstFile(path, path[(path.IndexOf('/') + 1)..], $"../{path}");
    }
}
