using MarkdownBlazor.Site.Includes;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Pages;

/// <summary>
/// Makes a page's relative addresses count from the site's own. On a lone view, it makes those of included files count from the document.
/// </summary>
internal sealed class LinkPlugin() : MarkdownPlugin(PluginName, PluginStage.Compile, PluginScope.Node)
{
    public const string PluginName = "site-links";

    public override Nodes Transform(Nodes nodes, PluginContext context)
    {
        context.Data.TryGetValue(IIncludeSource.DataKey, out var run);
        return Rewrite(nodes, run as PageRun);
    }

    /// <summary>It looks at every node of every page, so it allocates only where something changes.</summary>
    private static Nodes Rewrite(Nodes nodes, PageRun? run)
    {
        ImmutableArray<MarkdownNode>.Builder? changed = null;
        for (var i = 0; i < nodes.Length; i++)
        {
            if (nodes[i] is not ParentNode node) continue;
            var children = Rewrite(node.Children, run);
            var result = Relink(children == node.Children ? node : node with { Children = children }, run);
            if (ReferenceEquals(result, node)) continue;
            changed ??= nodes.ToBuilder();
            changed[i] = result;
        }
        return changed?.MoveToImmutable() ?? nodes;
    }

    private static ParentNode Relink(ParentNode node, PageRun? run)
    {
        for (var i = 0; i < node.Attributes.Length; i++)
        {
            var attribute = node.Attributes[i];
            if (attribute.IsTrusted || !HoldsAddress(attribute.Name)) continue;
            var value = attribute.Name.Equals("srcset", StringComparison.OrdinalIgnoreCase)
                ? MapSources(attribute.Value, node, run)
                : Map(attribute.Value, IsLink(attribute.Name), node, run);
            if (value != attribute.Value) node = node with { Attributes = node.Attributes.SetItem(i, attribute with { Value = value }) };
        }

        var takesTitle = node is ElementNode { Name: "a", Construct: Construct.Link or Construct.Reference, Children.IsEmpty: true };
        return takesTitle && run?.TitleOfLink(node.Span) is { } title ? node with { Children = [new TextNode(title)] } : node;
    }

    /// <summary>These are the names that a view resolves against its base address, on elements and on components.</summary>
    private static bool HoldsAddress(string name) =>
        IsLink(name) || EndsWith(name, "src") || EndsWith(name, "srcset") || EndsWith(name, "poster");

    private static bool IsLink(string name) => EndsWith(name, "href") || EndsWith(name, "url");

    private static bool EndsWith(string name, string end) =>
        name.EndsWith(end, StringComparison.OrdinalIgnoreCase) && !name.StartsWith("data-", StringComparison.OrdinalIgnoreCase);

    private static string MapSources(string list, ParentNode node, PageRun? run)
    {
        if (list.Contains("data:", StringComparison.OrdinalIgnoreCase)) return list;
        var sources = list.Split(',', StringSplitOptions.TrimEntries).Select(source => source.Split(' ', 2));
        return string.Join(", ", sources.Select(source => string.Join(' ', source[1..].Prepend(Map(source[0], isLink: false, node, run)))));
    }

    private static string Map(string written, bool isLink, ParentNode node, PageRun? run)
    {
        if (written.StartsWith("https://", StringComparison.Ordinal) || written.StartsWith("http://", StringComparison.Ordinal))
            return written;

        // A value fills part of it later, so only its folder can be settled now.
        var isTemplate = written.Contains("{$", StringComparison.Ordinal);
        if (run is not null && !isTemplate) return run.Resolve(written, isImage: !isLink, node.Span);

        var folder = SitePath.FolderOf(node.Span.File ?? run?.Document ?? "");
        if (folder.Length == 0 || written is [] or ['#' or '?' or '/' or '{', ..] || WrittenAddress.IsAbsolute(written)) return written;
        if (isTemplate) return $"{SitePath.Escape(folder)}/{written}";

        var address = WrittenAddress.Parse(written);
        var path = SitePath.Resolve(folder, address.Path);
        return (address with { Path = path.Length > 0 && address.Path.EndsWith('/') ? path + '/' : path }).ToString();
    }
}
