using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Security;

/// <summary>
/// Gives nodes the shape that a browser builds from their HTML. Otherwise a prerendered page would differ from the
/// interactive one, and markup could be made to mean something else once it is parsed again.
/// </summary>
internal static class DomShape
{
    /// <summary>The open elements that cannot hold another of their kind.</summary>
    [Flags]
    private enum Inside
    {
        Nothing = 0,
        Anchor = 1,
        Button = 2,
        Form = 4,
        Nobr = 8,
        Heading = 16,
        ListItem = 32,
        Term = 64,
        RubyText = 128,
    }

    public static Nodes Mend(Nodes nodes) => Mend(nodes, null, Inside.Nothing);

    private static Nodes Mend(Nodes nodes, ParentNode? parent, Inside inside)
    {
        var result = new NodeListEditor(nodes);
        foreach (var node in nodes)
        {
            if (node is TextNode || node is not ParentNode other) result.Add(node);
            else if (node is not ElementNode element)
                result.Add(other.WithChildren(Mend(other.Children, other, inside & ~(Inside.ListItem | Inside.Term))));
            else if (IsMisplaced(element, parent, inside)) result.AddRange(Mend(element.Children, parent, inside));
            else PlaceElement(element, parent, inside, ref result);
        }
        return JoinText(result.ToNodes());
    }

    private static void PlaceElement(ElementNode element, ParentNode? parent, Inside inside, ref NodeListEditor result)
    {
        var tag = element.Tag;
        if (element.Children.IsEmpty || IsRunningText(element, (inside & Inside.Anchor) != 0)) result.Add(element);
        else if (tag.Has(TagTraits.Void)) result.AddRange([element with { Children = [] }, .. Mend(element.Children, parent, inside)]);
        else if (tag.Has(TagTraits.RawText))
        {
            result.Add(
                element.Children is [TextNode] ? element : element with { Children = [new TextNode(NodeText.Of(element.Children))] });
        }
        else
        {
            var children = Mend(WithoutLoneParagraph(element), element, Enter(tag, inside));
            if (tag == HtmlTag.P && children.Hold(ConstructSet.BlockElement)) SplitParagraph(element, children, ref result);
            else if (tag == HtmlTag.Table) result.AddRange(MendTable((ElementNode)element.WithChildren(children), parent, inside));
            else result.Add(element.WithChildren(tag == HtmlTag.Pre ? WithoutLeadingNewline(children) : children));
        }
    }

    /// <summary>Whether the element holds only joined text and well-nested inline elements, as most do. Those need no mending.</summary>
    private static bool IsRunningText(ElementNode element, bool isInAnchor)
    {
        if (!element.Tag.Has(TagTraits.PlainBlock | TagTraits.PlainInline) || element.Tag == HtmlTag.Pre) return false;
        if (element.Tag.Has(TagTraits.Void)) return element.Children.IsEmpty;

        isInAnchor |= element.Tag == HtmlTag.A;
        var followsText = false;
        foreach (var child in element.Children)
        {
            var isInPlace = child switch
            {
                TextNode text => !followsText && text.Value.Length > 0,
                ElementNode { Construct: not Construct.Paragraph } inner when inner.Tag.Has(TagTraits.PlainInline) =>
                    !(isInAnchor && inner.Tag == HtmlTag.A) && IsRunningText(inner, isInAnchor),
                _ => false,
            };
            if (!isInPlace) return false;
            followsText = child is TextNode;
        }
        return true;
    }

    private static Nodes MendTable(ElementNode table, ParentNode? parent, Inside inside) =>
        TableShape.Mend(table, strays => Mend(strays, parent, inside));

    private static Inside KindOf(HtmlTag tag) => tag.HeadingLevel > 0 ? Inside.Heading : tag.Name switch
    {
        "a" => Inside.Anchor,
        "li" => Inside.ListItem,
        "dd" or "dt" => Inside.Term,
        "rt" or "rp" => Inside.RubyText,
        "button" => Inside.Button,
        "form" => Inside.Form,
        "nobr" => Inside.Nobr,
        _ => Inside.Nothing,
    };

    private static Inside Enter(HtmlTag tag, Inside inside)
    {
        // A new item ends an open one, unless a block other than these stands between them.
        if (tag.Has(TagTraits.Block) && tag.Name is not ("div" or "p" or "address")) inside &= ~(Inside.ListItem | Inside.Term);
        if (tag.Name is "ruby" or "td" or "th") inside &= ~Inside.RubyText;
        if (tag.Name is "td" or "th") inside &= ~Inside.Anchor;
        return inside | KindOf(tag);
    }

    private static bool IsMisplaced(ElementNode element, ParentNode? parent, Inside inside) =>
        (inside != Inside.Nothing && (KindOf(element.Tag) & inside) != 0)
        || (element.Name is "rt" or "rp" or "rb" or "rtc" && parent is ElementNode { Name: not ("ruby" or "rtc") })
        || (element.Tag.Has(TagTraits.TablePart) && parent is null or ElementNode && !TableShape.CanHold(parent?.Name, element.Name));

    private static Nodes WithoutLoneParagraph(ElementNode element) =>
        element.Tag.Has(TagTraits.HoldsPhrasing) && element.Children.Hold(Construct.Paragraph)
        && element.Children.RemoveAll(NodeText.IsBlank) is [ElementNode { Construct: Construct.Paragraph } paragraph]
            ? paragraph.Children
            : element.Children;

    private static Nodes WithoutLeadingNewline(Nodes children) => children is [TextNode { Value: ['\n', ..] } text, ..]
        ? JoinText(children.SetItem(0, text with { Value = text.Value.TrimStart('\n') })) : children;

    private static void SplitParagraph(ElementNode paragraph, Nodes children, ref NodeListEditor result)
    {
        var start = 0;
        for (var i = 0; i <= children.Length; i++)
        {
            if (i < children.Length && !children[i].Holds.Overlaps(ConstructSet.BlockElement)) continue;
            if (NodeText.Trim(children.AsSpan(start, i - start)) is { IsEmpty: false } run)
            {
                result.Add(paragraph with { Children = run });
                paragraph = paragraph with { Attributes = paragraph.Attributes.RemoveAll(attribute => attribute.Is("id")) };
            }
            if (i < children.Length) result.Add(children[i]);
            start = i + 1;
        }
    }

    private static Nodes JoinText(Nodes nodes)
    {
        if (nodes is [ElementNode]) return nodes;
        var result = new NodeListEditor(nodes);
        for (var i = 0; i < nodes.Length; i++)
        {
            var first = i;
            while (nodes[first] is TextNode && i + 1 < nodes.Length && nodes[i + 1] is TextNode) i++;
            var node = i == first
                ? nodes[i]
                : new TextNode(NodeText.Of(nodes[first..(i + 1)])) { Span = nodes[first].Span.Through(nodes[i].Span) };
            if (node is not TextNode { Value.Length: 0 }) result.Add(node);
        }
        return result.ToNodes();
    }
}
