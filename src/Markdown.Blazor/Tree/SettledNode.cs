namespace MarkdownBlazor.Tree;

/// <summary>
/// Stands for the finished middle of a long list, table or code block that is still growing, so that a step neither
/// copies nor visits it. It exists only between a live document and its view: users get it expanded.
/// </summary>
internal sealed record SettledNode(SettledNode? Earlier, Nodes Latest) : MarkdownNode
{
    public int Count { get; } = (Earlier?.Count ?? 0) + Latest.Length;

    internal override ConstructSet Holds => ConstructSet.Settled;

    /// <summary>Adds the nodes that settled after <paramref name="known"/>, which is null or an earlier link of this chain.</summary>
    public void AddTo(List<MarkdownNode> nodes, SettledNode? known = null)
    {
        var links = new Stack<SettledNode>();
        for (var link = this; link is not null && !ReferenceEquals(link, known); link = link.Earlier) links.Push(link);
        foreach (var link in links) nodes.AddRange(link.Latest.AsSpan());
    }

    public bool Continues(SettledNode? known)
    {
        var link = this;
        while (link is not null && link.Count > known?.Count) link = link.Earlier;
        return ReferenceEquals(link, known);
    }

    /// <summary>A list with the nodes that settled after <paramref name="known"/> in the place of the chain that starts it.</summary>
    public static Nodes ExpandList(Nodes nodes, SettledNode? known)
    {
        if (nodes is not [SettledNode settled, ..]) return nodes;
        var all = new List<MarkdownNode>();
        settled.AddTo(all, known);
        return [.. all, .. nodes.AsSpan()[1..]];
    }

    public static MarkdownNode Expand(MarkdownNode node)
    {
        if (node is not ParentNode parent || !node.Holds.Overlaps(ConstructSet.Settled)) return node;
        Nodes children = [.. ExpandList(parent.Children, known: null).Select(Expand)];
        return parent with { Children = children.All(child => child is TextNode) ? [new TextNode(NodeText.Of(children))] : children };
    }

    // The generated members would recurse along the chain.
    public bool Equals(SettledNode? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Count;
}
