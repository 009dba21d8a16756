using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Security;

/// <summary>Adds the row groups and rows that HTML implies, and moves what is not a table part in front of the table.</summary>
internal static class TableShape
{
    public static bool CanHold(string? parent, string part) => parent switch
    {
        "table" => true,
        "thead" or "tbody" or "tfoot" => part is "tr" or "td" or "th",
        "tr" => part is "td" or "th",
        "colgroup" => part == "col",
        _ => false,
    };

    public static Nodes Mend(ElementNode table, Func<Nodes, Nodes> mendStrays)
    {
        var strays = new List<MarkdownNode>();
        var mended = Arrange(table, strays);
        return strays.Count == 0 ? [mended] : [.. mendStrays([.. strays]), mended];
    }

    private static ParentNode Arrange(ElementNode container, List<MarkdownNode> strays)
    {
        var children = container.Children;
        var result = new NodeListEditor(children);
        for (var i = 0; i < children.Length; i++)
        {
            var child = children[i];
            if (ImpliedParent(container, child) is { } implied)
            {
                var first = i;
                while (i + 1 < children.Length
                    && (ImpliedParent(container, children[i + 1]) is var next && next == implied || !IsTablePart(children[i + 1])))
                {
                    i++;
                }
                result.Add(Arrange(new ElementNode(implied, children[first..(i + 1)]) { Span = child.Span }, strays));
            }
            else if (child is ElementNode { Name: "thead" or "tbody" or "tfoot" or "tr" or "colgroup" } group)
                result.Add(Arrange(group, strays));

            else if (IsTablePart(child) || MayRenderParts(child))
                result.Add(child);
            else if (!NodeText.IsBlank(child)) strays.Add(child);
        }
        return container.WithChildren(result.ToNodes());
    }

    /// <summary>A component, a slot or a loop may well render rows or cells.</summary>
    private static bool MayRenderParts(MarkdownNode node) =>
        node is ComponentNode or SlotNode or DataNode or KeyedNode or ElementNode { Name: "script" or "style" or "template" };

    private static bool IsTablePart(MarkdownNode node) => node is ElementNode element && element.Tag.Has(TagTraits.TablePart);

    private static string? ImpliedParent(ElementNode container, MarkdownNode child) => (container.Name, (child as ElementNode)?.Name) switch
    {
        ("table", "tr" or "td" or "th") => "tbody",
        ("table", "col") => "colgroup",
        ("thead" or "tbody" or "tfoot", "td" or "th") => "tr",
        _ => null,
    };
}
