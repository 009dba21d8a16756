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

    public static TextNode Flatten(ParentNode node) =>
        new(string.Concat(node.Children.Descendants().OfType<TextNode>().Select(text => text.Value))) { Span = node.Span };
}
