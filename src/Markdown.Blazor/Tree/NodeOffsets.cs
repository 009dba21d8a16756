namespace MarkdownBlazor.Tree;

/// <summary>Where a subtree stands in its document just now. A node without a span of its own stands where its children do.</summary>
internal static class NodeOffsets
{
    public static int? First(MarkdownNode node)
    {
        if (node.Span.Offset is { } own) return own;
        foreach (var child in (node as ParentNode)?.Children ?? [])
        {
            if (First(child) is { } offset) return offset;
        }
        return null;
    }

    /// <summary>An offset in the last node of the subtree. The span of a tag that is never closed may end before its children.</summary>
    public static int? Last(MarkdownNode node)
    {
        if (node is not ParentNode parent) return node.Span.Offset + Math.Max(0, node.Span.Length - 1);
        for (var i = parent.Children.Length - 1; i >= 0; i--)
        {
            if (Last(parent.Children[i]) is { } offset) return offset;
        }
        return node.Span.Offset;
    }
}
