namespace MarkdownBlazor;

/// <summary>Turns a concealer's placeholders into what readers see, before any plugin runs.</summary>
internal static class Placeholders
{
    public static Nodes Show(Nodes nodes, Concealer concealer)
    {
        var result = new NodeListEditor(nodes);
        foreach (var node in nodes) result.Add(Show(node, concealer));
        return result.ToNodes();
    }

    public static MarkdownNode Show(MarkdownNode node, Concealer concealer)
    {
        if (node is TextNode text) return concealer.Show(text.Value) is var shown && ReferenceEquals(shown, text.Value) ? text : text with { Value = shown };
        if (node is not ParentNode parent) return node;

        parent = parent.WithChildren(Show(parent.Children, concealer));
        if (parent is DirectiveNode) parent = parent with { Name = concealer.Show(parent.Name) };
        if (Show(parent.Attributes, concealer) is var attributes && attributes != parent.Attributes) parent = parent with { Attributes = attributes };
        return parent switch
        {
            ElementNode { Info: CodeInfo code } block => block with { Info = new CodeInfo(code.Language is null ? null : concealer.Show(code.Language), concealer.Show(code.Meta)) },
            ElementNode { Info: AttributeLine line } typed => typed with { Info = line with { Attributes = Show(line.Attributes, concealer) } },
            _ => parent,
        };
    }

    private static ImmutableArray<NodeAttribute> Show(ImmutableArray<NodeAttribute> attributes, Concealer concealer)
    {
        for (var i = 0; i < attributes.Length; i++)
        {
            var shown = attributes[i] with { Name = concealer.Show(attributes[i].Name), Value = concealer.Show(attributes[i].Value) };
            if (shown != attributes[i]) attributes = attributes.SetItem(i, shown);
        }
        return attributes;
    }
}
