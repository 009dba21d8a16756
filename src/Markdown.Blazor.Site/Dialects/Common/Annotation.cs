namespace MarkdownBlazor.Site.Dialects.Common;

/// <summary>Attributes that stand apart from their node: at the end of its text, or on a line under it.</summary>
internal sealed record Annotation(ImmutableArray<NodeAttribute> Attributes, bool IsUnderBlock) : NodeInfo
{
    public static Leaf Under(ImmutableArray<NodeAttribute> attributes) => Leaf.Line(ToNode("div", new(attributes, IsUnderBlock: true)));

    /// <summary>Takes the text up to an index, and the spaces before it.</summary>
    public static bool Add(InlineReader reader, ImmutableArray<NodeAttribute> attributes, int end) =>
        reader.Add(ToNode("span", new(attributes, IsUnderBlock: false)), end, -reader.SpacesBefore());

    public static Nodes Apply(Nodes nodes, PluginContext context)
    {
        var inner = nodes.Rewrite<ParentNode>(parent => [parent.Children.Any(IsAnnotation) ? Annotate(parent, context) : parent]);
        return inner.Any(IsAnnotation) ? Distribute(inner, []) : inner;
    }

    private static ElementNode ToNode(string tag, Annotation annotation) => new(tag) { Info = annotation };

    private static bool IsAnnotation(MarkdownNode node) => node is ElementNode { Info: Annotation };

    private static ParentNode Annotate(ParentNode parent, PluginContext context)
    {
        var own = new List<NodeAttribute>();
        var children = Distribute(parent.Children, own);
        if (own.Count > 0 && !Blocks.HoldsText(parent)) context.NeedWhole(parent);
        return With(parent with { Children = children }, own);
    }

    /// <param name="siblings">Nodes with annotations among them.</param>
    /// <param name="forParent">Gets the attributes that no sibling takes.</param>
    private static Nodes Distribute(Nodes siblings, List<NodeAttribute> forParent)
    {
        var kept = new List<MarkdownNode>();
        var previous = -1;
        foreach (var node in siblings)
        {
            if (node is not ElementNode { Info: Annotation annotation })
            {
                if (!Blocks.IsBlank(node)) previous = kept.Count;
                kept.Add(node);
            }
            else if (annotation.IsUnderBlock && previous >= 0 && kept[previous] is ParentNode block)
                kept[previous] = With(block, annotation.Attributes);
            else forParent.AddRange(annotation.Attributes);
        }
        return [.. kept];
    }

    private static ParentNode With(ParentNode node, IEnumerable<NodeAttribute> attributes) =>
        attributes.Aggregate(node, (result, attribute) => result.WithAttribute(attribute.Name, attribute.Value));
}
