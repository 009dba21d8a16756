using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Direction;

/// <summary>Gives a <c>dir</c> to each block whose first letter is written from right to left.</summary>
internal sealed class DirectionPlugin() : MarkdownPlugin("direction", PluginStage.Finalize, PluginScope.Node)
{
    private static readonly NodeAttribute RightToLeft = NodeAttribute.Trusted("dir", "rtl");
    private static readonly NodeAttribute LeftToRight = NodeAttribute.Trusted("dir", "ltr");
    private static readonly ConstructSet Blocks = ConstructSet.BlockElement | Construct.Component;

    public override Nodes Transform(Nodes nodes, PluginContext context)
    {
        if (context.MayFold) KeepFirstLetters(nodes, context);
        return FirstLetter.MayBeRightToLeft(nodes) ? Mark(nodes, isInRightToLeft: false) : nodes;
    }

    public override void ConfigureStorage(MarkdownStorage storage) =>
        storage.TrustAttribute(static (_, attribute) => attribute is ("dir", "rtl" or "ltr"));

    /// <summary>A container's first letter must not be folded away. That of a table is in its head, which never is.</summary>
    private static void KeepFirstLetters(Nodes nodes, PluginContext context)
    {
        foreach (var node in nodes)
        {
            if (node is not ParentNode { Construct: not Construct.Table } parent || !parent.Children.Hold(Blocks)) continue;
            if (parent is ElementNode element && HasDirection(element) && element.Name is not ("ul" or "ol"))
                context.NeedProse(element, upTo: FirstLetter.Find(FirstLetter.OwnWords(element)));
            KeepFirstLetters(parent.Children, context);
        }
    }

    private static Nodes Mark(Nodes nodes, bool isInRightToLeft)
    {
        var result = new NodeListEditor(nodes);
        foreach (var node in nodes) result.Add(node is ParentNode parent ? Mark(parent, isInRightToLeft) : node);
        return result.ToNodes();
    }

    private static ParentNode Mark(ParentNode node, bool isInRightToLeft)
    {
        var isDecided = node.GetAttribute("dir") is not null;
        if (isDecided || FirstLetter.IsNotation(node)) return node;
        if (node is not ElementNode element || !HasDirection(element)) return node.WithChildren(Mark(node.Children, isInRightToLeft));

        var goesByHead = GoesByHead(element);
        var isRightToLeft = FirstLetter.IsRightToLeft(goesByHead ? Head(element) : FirstLetter.OwnWords(element));
        var marked = element.WithChildren(Mark(element.Children, goesByHead ? isInRightToLeft : isRightToLeft ?? isInRightToLeft));
        if (isRightToLeft == true) return marked with { Attributes = marked.Attributes.Add(RightToLeft) };

        // An item or a cell that starts with a Latin name stays in line with the others.
        var turnsBack = isRightToLeft == false && isInRightToLeft && element.Construct is Construct.Paragraph or Construct.Heading;
        return turnsBack ? marked with { Attributes = marked.Attributes.Add(LeftToRight) } : marked;
    }

    /// <summary>A table goes by its header and a list by its first item, so that one with few letters need not be kept whole.</summary>
    private static bool GoesByHead(ElementNode element) => element.Name is "table" or "ul" or "ol";

    private static Nodes Head(ElementNode element) =>
        element.Children.FirstOrDefault(static child => child is ParentNode) is { } first ? [first] : [];

    private static bool HasDirection(ElementNode element) =>
        element.Construct is Construct.Admonition
        || element.Tag.HeadingLevel > 0
        || GoesByHead(element)
        || element.Name is "p" or "li" or "blockquote" or "th" or "td" or "dt" or "dd" or "figcaption" or "caption" or "summary";
}
