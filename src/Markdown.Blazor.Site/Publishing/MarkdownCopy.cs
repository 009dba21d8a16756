using MarkdownBlazor.Site.Pages;

namespace MarkdownBlazor.Site.Publishing;

/// <summary>
/// Writes a page as Markdown with its includes in place. It comes from a tree and never from the file, so it has no front matter,
/// comments, secrets, guarded children or untaken branches.
/// </summary>
internal sealed class MarkdownCopy
{
    private readonly MarkdownProcessor _processor;

    public MarkdownCopy(MarkdownOptions siteOptions)
    {
        var options = siteOptions.Copy();
        options.FrontMatter.IncludeSource = false;
        options.FrontMatter.IncludeTree = false;
        options.Plugins.Add(new CiphertextRemover());
        _processor = new(options);
    }

    public string Write(SitePage page, Catalog catalog)
    {
        // The page's own tree has links that count from the site's address. These count from the copy's.
        var toRoot = string.Concat(Enumerable.Repeat("../", page.Address.AsSpan().Count('/')));
        var tree = PageRun.Parse(catalog, page.Source, _processor, toRoot).ForEveryone;

        var whole = tree.ToMarkdown();
        var frontMatter = _processor.Process([], tree.FrontMatter, tree.FrontMatterFormat).ToMarkdown();
        if (!whole.StartsWith(frontMatter, StringComparison.Ordinal))
            throw new InvalidOperationException($"A plugin has changed the front matter of '{page.Path}', so it cannot be left out.");

        var body = whole[frontMatter.Length..].TrimStart('\n');
        if (PageTitle.Find(tree, catalog.Settings.Options) is not null) return body;
        return $"# {LlmsText.Escape(page.Title)}\n\n{body}";
    }

    private sealed class CiphertextRemover() : MarkdownPlugin("site-copy", PluginStage.Finalize, PluginScope.Node)
    {
        public override Nodes Transform(Nodes nodes, PluginContext context) => nodes.Rewrite<ElementNode>(Construct.Encrypted, _ => []);
    }
}
