namespace MarkdownBlazor.Site.Pages;

/// <summary>A page's tree and what is derived from it. It serves every catalog that gives the same answers as the first.</summary>
internal sealed class ParsedPage(
    PageSource source, MarkdownTree tree, List<PageLink> links, List<Predicate<Catalog>> answers, SiteSettings settings)
{
    private readonly Lazy<HashSet<string>> _ids = new(() => IdsIn(tree));
    private readonly Lazy<MarkdownTree> _forEveryone = new(() => settings.WithValues(tree).WithoutGuards());

    public MarkdownTree Tree => tree;

    /// <summary>The tree with the site's values, and without the guards and branches that depend on who reads it.</summary>
    public MarkdownTree ForEveryone => _forEveryone.Value;

    public IReadOnlyList<PageLink> Links => links;

    /// <summary>What a fragment can name.</summary>
    public IReadOnlySet<string> Ids => _ids.Value;

    /// <summary>The files that it links to, outside guards and conditions.</summary>
    public IEnumerable<string> FilesForEveryone()
    {
        var toFiles = links.FindAll(link => link.Target.Kind == TargetKind.File);
        if (toFiles.Count == 0) return [];
        var shown = ForEveryone.Children.Descendants().Select(node => node.Span).ToHashSet();
        return toFiles.Where(link => shown.Contains(link.Span)).Select(link => link.Target.Path);
    }

    public bool HoldsFor(PageSource current, Catalog catalog) => current == source && answers.TrueForAll(holds => holds(catalog));

    private static HashSet<string> IdsIn(MarkdownTree tree)
    {
        var ids = new HashSet<string>();
        foreach (var node in tree.Children.Descendants())
        {
            if (node is not ParentNode { Attributes.IsEmpty: false } parent) continue;
            if (parent.GetAttribute("id") is { } id) ids.Add(id);
            if (parent.Name == "a" && parent.GetAttribute("name") is { } name) ids.Add(name);
        }
        return ids;
    }
}
