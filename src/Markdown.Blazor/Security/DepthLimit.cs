using System.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Security;

/// <summary>Keeps trees that were made in code shallow enough for the passes that recurse.</summary>
internal static class DepthLimit
{
    /// <summary>The parser keeps to the limit itself, and plugins may add a few wrappers to that.</summary>
    public static int Hard(LimitOptions limits) => limits.MaxDepth * 3 / 2;

    public static Nodes Apply(Nodes nodes, LimitOptions limits, Action<Notice> report, int depth = 0)
    {
        var result = new NodeListEditor(nodes);
        foreach (var node in nodes)
        {
            if (node is not ParentNode parent) result.Add(node);
            else if (depth <= Hard(limits)) result.Add(parent.WithChildren(Apply(parent.Children, limits, report, depth + 1)));
            else
            {
                report(Notice.TooDeep(node.Span));
                result.Add(Flatten(parent));
            }
        }
        return result.ToNodes();
    }

    /// <summary>The text of a node, without that of calls: nothing has checked yet which of them are guards.</summary>
    public static TextNode Flatten(ParentNode node)
    {
        var text = new StringBuilder();
        var pending = new Stack<MarkdownNode>([node]);
        while (pending.TryPop(out var next))
        {
            if (next is TextNode leaf) text.Append(leaf.Value);
            if (next is not ParentNode { IsGuard: false } parent || parent is ComponentNode or DirectiveNode) continue;
            for (var i = parent.Children.Length - 1; i >= 0; i--) pending.Push(parent.Children[i]);
        }
        return new(text.ToString()) { Span = node.Span };
    }
}
