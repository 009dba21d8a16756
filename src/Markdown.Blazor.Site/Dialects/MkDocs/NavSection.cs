using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Navigation;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.MkDocs;

/// <summary>Reads <c>nav</c> in mkdocs.yml, which lies in the site's folder or in a root for includes above it.</summary>
internal sealed class NavSection(NavigationBuilder navigation, SettingsFile file, string folder)
{
    public static readonly string[] FileNames = ["mkdocs.yml", "mkdocs.yaml"];

    public static List<SiteNavigationItem>? Read(NavigationBuilder navigation)
    {
        var catalog = navigation.Catalog;
        var path = catalog.FirstFile([.. FileNames, .. FileNames.Select(name => $"../{name}")]);
        if (path is null || navigation.ReadText(path) is not { } text) return null;
        if (SettingsFile.Parse(SitePath.NameOf(path), OnlyKeys(text, "nav:", "docs_dir:"), navigation) is not { } file) return null;
        if (SettingsFile.Member(file.Value, "nav") is not IEnumerable<object?> entries) return null;

        // The site's folder is the project's, or already that of its pages.
        var docs = SitePath.Resolve("", SettingsFile.Words(SettingsFile.Member(file.Value, "docs_dir")) ?? "docs");
        var isProject = !SitePath.Leaves(path) && catalog.Pages.Any(page => page.Path.StartsWith(docs + '/', StringComparison.Ordinal));
        return new NavSection(navigation, file, isProject ? docs : "").ReadList(entries);
    }

    /// <summary>Blanks the other keys, whose Python tags and slips must not cost the navigation.</summary>
    private static string OnlyKeys(string yaml, params string[] keys)
    {
        var isWanted = false;
        return string.Join('\n', TextLines.Split(yaml).Select(line =>
        {
            var startsKey = line is [not (' ' or '\t' or '-' or '#'), ..];
            if (startsKey) isWanted = Array.Exists(keys, key => line.StartsWith(key, StringComparison.Ordinal));
            return isWanted ? line : "";
        }));
    }

    private List<SiteNavigationItem> ReadList(IEnumerable<object?> entries) => [.. entries.SelectMany(entry =>
        entry is IReadOnlyDictionary<string, object?> titled
            ? titled.Select(pair => ReadEntry(pair.Key, pair.Value))
            : [ReadEntry(null, entry)])];

    private SiteNavigationItem ReadEntry(string? title, object? value)
    {
        if (SettingsFile.Words(value) is not { } address)
            return NavigationBuilder.Group(title ?? "", ReadList(value as IEnumerable<object?> ?? []));

        var isOwn = !WrittenAddress.IsAbsolute(address) && address is not ['/', ..];
        return navigation.ToAddress(title, isOwn ? SitePath.Join(folder, address) : address, file.PositionOf(address), []);
    }
}
