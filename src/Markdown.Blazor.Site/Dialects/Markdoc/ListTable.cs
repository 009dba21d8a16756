using MarkdownBlazor.Site.Dialects.Common;

namespace MarkdownBlazor.Site.Dialects.Markdoc;

/// <summary><c>{% table %}</c>: each list is a row, and the one before the first rule is the head.</summary>
internal static class ListTable
{
    public static Nodes Read(ElementNode call, PluginContext context)
    {
        var blocks = call.Children.RemoveAll(Blocks.IsBlank);
        if (!context.NeedWhole(call) || !blocks.Any(IsRow)) return call.Children;

        var rows = blocks.Where(IsRow).Cast<ElementNode>().ToList();
        var hasHead = IsRow(blocks[0]);
        Nodes head = hasHead ? [new ElementNode("thead", ToRow(rows[0], "th"))] : [];
        Nodes body = [.. rows.Skip(head.Length).Select(row => ToRow(row, "td"))];
        var table = new ElementNode("table", body.IsEmpty ? head : [.. head, new ElementNode("tbody", body)])
        {
            Attributes = call.Attributes,
            Span = call.Span,
        };
        return [table, .. blocks.Where(block => !IsRow(block) && block is not ElementNode { Construct: Construct.ThematicBreak })];
    }

    private static bool IsRow(MarkdownNode node) => node is ElementNode { Construct: Construct.List };

    private static ElementNode ToRow(ElementNode list, string cellName) =>
        new("tr", [.. list.Children.OfType<ElementNode>().Select(item => ToCell(item, cellName))]) { Span = list.Span };

    private static ElementNode ToCell(ElementNode item, string name)
    {
        var source = item.Children is [ElementNode { Construct: Construct.Paragraph } only] ? only : item;
        return new(name, source.Children) { Attributes = source.Attributes, Span = item.Span };
    }
}
