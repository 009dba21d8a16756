using System.Text;
using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Navigation;
using MarkdownBlazor.Site.Pages;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.Docfx;

/// <summary>Reads toc.yml and toc.md, and the ones that they name.</summary>
internal sealed partial class TocFile(NavigationBuilder navigation)
{
    private const int Deepest = 32;

    /// <summary>Each file is read once, which ends cycles and bounds the work.</summary>
    private readonly HashSet<string> _read = [];
    private int _depth;

    private Catalog Catalog => navigation.Catalog;

    public List<SiteNavigationItem>? ReadFolder(string folder) =>
        (Catalog.Files.Spell(SitePath.Join(folder, "toc.yml")) ?? Catalog.Files.Spell(SitePath.Join(folder, "toc.md"))) is { } path
            ? ReadFile(path)
            : null;

    private List<SiteNavigationItem>? ReadFile(string path)
    {
        if (_depth == Deepest || !_read.Add(path) || navigation.ReadText(path) is not { } text) return null;
        if (SettingsFile.Parse(path, SitePath.IsMarkdown(path) ? AsYaml(text) : text, navigation) is not { } file) return null;

        _depth++;
        var items = ReadList(SettingsFile.Member(file.Value, "items") ?? file.Value, file);
        _depth--;
        return items;
    }

    private List<SiteNavigationItem> ReadList(object? list, SettingsFile file) =>
        [.. (list as IEnumerable<object?> ?? []).Select(entry => ReadEntry(entry, file))];

    private SiteNavigationItem ReadEntry(object? entry, SettingsFile file)
    {
        string? Words(string key) => SettingsFile.Words(SettingsFile.Member(entry, key)) is { Length: > 0 } words ? words : null;

        var href = Words("href");
        var uid = Words("uid") ?? Words("topicUid");
        var position = file.PositionOf(href ?? uid ?? "");
        var nested = ReadNested(Words("tocHref") ?? href, position.File!);
        var children = nested ?? ReadList(SettingsFile.Member(entry, "items"), file);

        var topic = Words("topicHref") ?? Words("homepage") ?? (nested is null || Words("tocHref") is not null ? href : null);
        if (topic is null && uid is not null && Catalog.Named(uid).Any()) topic = References.AddressOf(uid);

        return topic is null
            ? NavigationBuilder.Group(Words("name") ?? uid ?? "", children)
            : navigation.ToAddress(Words("name"), topic, position, children);
    }

    /// <summary>The entries of the folder or the other file that an address names, or null if it names neither.</summary>
    private List<SiteNavigationItem>? ReadNested(string? href, string from)
    {
        if (href is null || WrittenAddress.IsAbsolute(href) || href[0] == '/') return null;

        var path = href.StartsWith("~/", StringComparison.Ordinal) ? href[2..] : SitePath.Resolve(SitePath.FolderOf(from), href);
        if (href.EndsWith('/')) return ReadFolder(path.TrimEnd('/'));

        return Catalog.Settings.Dialect.IsSettingsFile(path) && Catalog.Files.Spell(path) is { } file ? ReadFile(file) ?? [] : null;
    }

    /// <summary>Each heading of toc.md is an entry under the last one of a higher rank. Lines keep their numbers.</summary>
    private static string AsYaml(string markdown)
    {
        var yaml = new StringBuilder("[");
        var open = 0;
        foreach (var line in TextLines.Split(markdown))
        {
            if (line.AsSpan().TrimEnd().Read(Heading()) is { } heading)
            {
                for (; open >= heading.Text("signs")!.Length; open--) yaml.Append("]},");
                yaml.Append("{name: ").Append(Quoted(heading.Text("name"))).Append(", href: ").Append(Quoted(heading.Text("href")));
                yaml.Append(", items: [");
                open++;
            }
            yaml.Append('\n');
        }
        return yaml.Insert(yaml.Length, "]}", open).Append(']').ToString();
    }

    private static string Quoted(string? text) => $"'{text?.Replace("'", "''", StringComparison.Ordinal)}'";

    [GeneratedRegex(@"^(?<signs>#+)\s*(?:\[(?<name>[^\]]*)\]\((?<href>[^)]*)\)|(?<name>.+))")]
    private static partial Regex Heading();
}
