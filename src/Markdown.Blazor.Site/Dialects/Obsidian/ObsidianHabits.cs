using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Pages;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.Obsidian;

internal sealed class ObsidianHabits() : Dialect("obsidian-site")
{
    public override string? AddressOf(PageSource page) => page.Words("permalink");

    public override bool IsDraft(PageSource page) => page["publish"] is false or "false";

    public override IEnumerable<string> NamesOf(PageSource page) =>
        (page["aliases"] as IEnumerable<object?> ?? [page["aliases"]]).OfType<string>();

    /// <summary>Markdown's links name notes and headings as wiki links do.</summary>
    public override LinkTarget? Resolve(Link link, Catalog catalog)
    {
        if (link.AsPath() is not { Path: [not '/', ..] } address) return null;

        var path = FindFile(address.Path, link.From, catalog) ?? catalog.Named(address.Path).FirstOrDefault()?.Path;
        if (path is null) return null;

        var hasAnchor = SitePath.IsMarkdown(path) && address.Fragment is not null;
        var fragment = hasAnchor ? Uri.EscapeDataString(WikiLinks.AnchorOf(Uri.UnescapeDataString(address.Fragment!))) : address.Fragment;
        return catalog.Find(address with { Path = path, Fragment = fragment });
    }

    /// <summary>An embed with no note's name takes part of its own.</summary>
    public override string? FindInclude(string written, string from, Catalog catalog) =>
        written == ".md" ? from : FindFile(written, from, catalog);

    /// <summary>A name ignores case, and is looked for beside the note, from the vault's top, and then at the end of any path.</summary>
    private static string? FindFile(string written, string from, Catalog catalog)
    {
        foreach (var name in (string[])[written + ".md", written])
        {
            var path = catalog.Files.Spell(SitePath.Resolve(SitePath.FolderOf(from), name))
                ?? catalog.Files.Spell(SitePath.Resolve("", name))
                ?? catalog.FilesNamed(SitePath.NameOf(name))
                    .Where(file => file.EndsWith('/' + name, StringComparison.OrdinalIgnoreCase))
                    .MinBy(file => file.Length);
            if (path is not null) return path;
        }
        return null;
    }
}
