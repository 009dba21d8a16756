namespace MarkdownBlazor.Tree;

/// <summary>Compares subtrees by content.</summary>
internal static class NodeComparer
{
    public static bool Same(MarkdownNode left, MarkdownNode right, bool withSpans)
    {
        if (ReferenceEquals(left, right)) return true;
        if (left is MarkupNode markup) return markup.Shows(right);
        if (right is MarkupNode otherMarkup) return otherMarkup.Shows(left);
        if (left.Size != right.Size && !(left.Holds | right.Holds).Overlaps(ConstructSet.Markup)) return false;
        if (withSpans && left.Span != right.Span) return false;
        if (left is TextNode text) return right is TextNode other && text.Value == other.Value;
        if (left is not ParentNode a || right is not ParentNode b || !SameHead(a, b) || a.Children.Length != b.Children.Length)
            return false;

        // From the end, where growing text differs.
        for (var i = a.Children.Length - 1; i >= 0; i--)
        {
            if (!Same(a.Children[i], b.Children[i], withSpans)) return false;
        }
        return true;
    }

    /// <summary>Whether one node can be updated into the other in place. Markup can only be kept or replaced.</summary>
    public static bool SameKind(MarkdownNode left, MarkdownNode right)
    {
        if (left is MarkupNode || right is MarkupNode) return Same(left, right, withSpans: false);
        return left.GetType() == right.GetType() && (left as ParentNode)?.Name == (right as ParentNode)?.Name;
    }

    public static bool SameHead(ParentNode left, ParentNode right) =>
        SameKind(left, right) && left.Construct == right.Construct && left.IsUnfinished == right.IsUnfinished
        && left.IsGuard == right.IsGuard
        && left.Attributes.AsSpan().SequenceEqual(right.Attributes.AsSpan())
        && Equals((left as ElementNode)?.Info, (right as ElementNode)?.Info)
        && (left as ComponentNode)?.Form == (right as ComponentNode)?.Form;

    /// <summary>A block has the same hash as its markup.</summary>
    public static int Hash(MarkdownNode node)
    {
        if (MarkupNode.PlainHtmlOf(node) is { } html) return html.GetHashCode(StringComparison.Ordinal);
        if (node is not ParentNode parent) return node is TextNode text ? text.Value.GetHashCode(StringComparison.Ordinal) : 0;
        var hash = new HashCode();
        hash.Add(parent.Name);
        foreach (var attribute in parent.Attributes) hash.Add(attribute.Value);
        foreach (var child in parent.Children) hash.Add(Hash(child));
        return hash.ToHashCode();
    }
}
