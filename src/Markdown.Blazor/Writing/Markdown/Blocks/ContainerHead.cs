namespace MarkdownBlazor.Writing.Markdown.Blocks;

/// <summary>A node as a container directive: its opening line, and the blocks under it.</summary>
internal sealed record ContainerHead(string Name, Nodes Label, ImmutableArray<NodeAttribute> Attributes, Nodes Content)
{
    /// <summary>Returns null if the node is not written between colons.</summary>
    public static ContainerHead? Of(ParentNode node, ParentNode? parent, WritingRules rules)
    {
        if (CallSyntax.BlockFormOf(node, parent, rules) == CallForm.Container)
        {
            return node.Children is [ElementNode { Construct: Construct.Label } label, .. var content]
                ? new(node.Name, label.Children, node.Attributes, content)
                : new(node.Name, [], node.Attributes, node.Children);
        }

        if (node is not ElementNode element) return null;
        foreach (var find in rules.Containers)
        {
            if (find(element) is { } head) return head;
        }
        return null;
    }
}
