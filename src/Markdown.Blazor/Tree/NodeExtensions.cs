using MarkdownBlazor.Tree;

namespace MarkdownBlazor;

/// <summary>Visitors and rewriters. A rewriter returns the same instances wherever nothing changed.</summary>
public static class NodeExtensions
{
    /// <summary>No real element has more. Without a bound, lists of attributes that add up would take quadratic time.</summary>
    private const int MostAttributes = 200;

    /// <summary>Lists the nodes and everything inside them, in document order.</summary>
    public static IEnumerable<MarkdownNode> Descendants(this Nodes nodes)
    {
        var pending = new Stack<(Nodes Siblings, int Next)>();
        pending.Push((nodes, 0));
        while (pending.TryPop(out var level))
        {
            if (level.Next == level.Siblings.Length) continue;
            var node = level.Siblings[level.Next];
            yield return node;
            pending.Push((level.Siblings, level.Next + 1));
            if (node is ParentNode parent) pending.Push((parent.Children, 0));
        }
    }

    /// <summary>Joins the text inside the nodes.</summary>
    public static string GetText(this Nodes nodes) => NodeText.Of(nodes);

    /// <summary>
    /// Replaces each node of a type, children first, with any number of nodes: <c>[node]</c> keeps it and <c>[]</c> removes it.
    /// </summary>
    public static Nodes Rewrite<TNode>(this Nodes nodes, Func<TNode, Nodes> rewrite)
        where TNode : MarkdownNode
    {
        ArgumentNullException.ThrowIfNull(rewrite);
        return RewriteWithin(nodes, null, rewrite);
    }

    /// <summary>Replaces each node that came from a construct, children first, and skips the subtrees that hold none.</summary>
    /// <remarks>Headings and images that were written as HTML count as headings and images.</remarks>
    public static Nodes Rewrite<TNode>(this Nodes nodes, Construct construct, Func<TNode, Nodes> rewrite)
        where TNode : ParentNode
    {
        ArgumentNullException.ThrowIfNull(rewrite);
        return nodes.Rewrite((ConstructSet)construct, rewrite);
    }

    /// <summary>Replaces each list of siblings, innermost first. The parent is null for the outermost list.</summary>
    public static Nodes RewriteSiblings(this Nodes nodes, Func<Nodes, ParentNode?, Nodes> rewrite)
    {
        ArgumentNullException.ThrowIfNull(rewrite);
        return RewriteSiblings(nodes, null, null, rewrite);
    }

    /// <summary>
    /// Returns the node with an attribute set. A <c>class</c> is added to the others; any other name replaces its old value.
    /// </summary>
    public static TNode WithAttribute<TNode>(this TNode node, string name, string value, bool isTrusted = false)
        where TNode : ParentNode
    {
        ArgumentNullException.ThrowIfNull(node);
        return node.WithAttributes([new NodeAttribute(name, value) { IsTrusted = isTrusted }]);
    }

    internal static TNode WithAttributes<TNode>(this TNode node, ImmutableArray<NodeAttribute> added)
        where TNode : ParentNode => added.IsEmpty ? node : (TNode)((ParentNode)node with { Attributes = node.Attributes.Merge(added) });

    internal static ImmutableArray<NodeAttribute> Merge(this ImmutableArray<NodeAttribute> attributes, ImmutableArray<NodeAttribute> added)
    {
        if (attributes.IsEmpty && added.Length == 1) return added;
        foreach (var attribute in added)
        {
            var at = attribute.Is("class") ? -1 : attributes.Length - 1;
            while (at >= 0 && !attributes[at].Is(attribute.Name)) at--;
            if (at < 0 && attributes.Length >= MostAttributes && !attribute.IsTrusted) continue;
            attributes = at < 0 ? attributes.Add(attribute) : attributes.SetItem(at, attribute);
        }
        return attributes;
    }

    internal static bool Hold(this Nodes nodes, ConstructSet constructs)
    {
        foreach (var node in nodes)
        {
            if (node.Holds.Overlaps(constructs)) return true;
        }
        return false;
    }

    /// <summary>Like the public rewriter, but only for the lists that hold one of the constructs at some depth.</summary>
    internal static Nodes RewriteSiblings(this Nodes nodes, ConstructSet within, Func<Nodes, ParentNode?, Nodes> rewrite) =>
        nodes.Hold(within) ? RewriteSiblings(nodes, null, within, rewrite) : nodes;

    internal static Nodes Rewrite<TNode>(this Nodes nodes, ConstructSet constructs, Func<TNode, Nodes> rewrite)
        where TNode : ParentNode => nodes.Hold(constructs) ? RewriteWithin(nodes, constructs, rewrite) : nodes;

    /// <summary>The nodes that came from one of the constructs, at any depth, in document order.</summary>
    internal static List<ParentNode> Find(this Nodes nodes, ConstructSet constructs, List<ParentNode>? found = null)
    {
        found ??= [];
        foreach (var node in nodes)
        {
            if (node is not ParentNode parent || !parent.Holds.Overlaps(constructs)) continue;
            if (parent.OwnConstructs.Overlaps(constructs)) found.Add(parent);
            parent.Children.Find(constructs, found);
        }
        return found;
    }

    internal static ParentNode WithChildren(this ParentNode parent, Nodes children) =>
        children == parent.Children ? parent : parent with { Children = children };

    private static Nodes RewriteWithin<TNode>(Nodes nodes, ConstructSet? within, Func<TNode, Nodes> rewrite)
        where TNode : MarkdownNode
    {
        var result = new NodeListEditor(nodes);
        foreach (var original in nodes)
        {
            var node = original;
            if (within is { } set && !node.Holds.Overlaps(set))
            {
                result.Add(node);
                continue;
            }

            if (node is ParentNode parent && (within is null || parent.Children.Hold(within.Value)))
                node = parent.WithChildren(RewriteWithin(parent.Children, within, rewrite));
            if (node is TNode match && (within is not { } wanted || ((ParentNode)node).OwnConstructs.Overlaps(wanted)))
                result.AddRange(rewrite(match));
            else result.Add(node);
        }
        return result.ToNodes();
    }

    private static Nodes RewriteSiblings(Nodes nodes, ParentNode? owner, ConstructSet? within, Func<Nodes, ParentNode?, Nodes> rewrite)
    {
        var result = new NodeListEditor(nodes);
        foreach (var node in nodes)
        {
            result.Add(node is ParentNode parent && (within is not { } set || parent.Children.Hold(set))
                ? parent.WithChildren(RewriteSiblings(parent.Children, parent, within, rewrite))
                : node);
        }
        return rewrite(result.ToNodes(), owner);
    }
}
