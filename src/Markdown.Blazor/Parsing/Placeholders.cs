using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing;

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
        if (node is TextNode text)
            return concealer.Show(text.Value) is var shown && ReferenceEquals(shown, text.Value) ? text : text with { Value = shown };
        if (node is not ParentNode parent) return node;

        parent = parent.WithChildren(Show(parent.Children, concealer));
        if (parent is DirectiveNode) parent = parent with { Name = concealer.Show(parent.Name) };
        if (!parent.Attributes.IsEmpty && Show(parent.Attributes, concealer.Show) is var attributes && attributes != parent.Attributes)
            parent = parent with { Attributes = attributes };
        return parent is ElementNode { Info: { } info } element ? element with { Info = info.MapText(concealer.Show) } : parent;
    }

    public static ImmutableArray<NodeAttribute> Show(ImmutableArray<NodeAttribute> attributes, Func<string, string> show)
    {
        for (var i = 0; i < attributes.Length; i++)
        {
            var shown = attributes[i] with { Name = show(attributes[i].Name), Value = show(attributes[i].Value) };
            if (shown != attributes[i]) attributes = attributes.SetItem(i, shown);
        }
        return attributes;
    }
}
