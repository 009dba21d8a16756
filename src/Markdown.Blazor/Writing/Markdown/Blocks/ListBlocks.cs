using System.Globalization;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Writing.Markdown.Blocks;

/// <summary>Bulleted and numbered lists.</summary>
internal static class ListBlocks
{
    private const int LargestNumber = 999_999_999;

    public static BlockPlan? Plan(ElementNode list, FlowWriter flow)
    {
        var writer = flow.Writer;
        var children = list.Children.RemoveAll(NodeText.IsBlank);
        if (children.IsEmpty || !children.All(child => child is ElementNode { Construct: Construct.ListItem })) return null;
        var items = children.Cast<ElementNode>().ToArray();
        var isTight = IsTight(items);
        if (!Array.TrueForAll(items, item => TakesAttributes(item, isTight, writer.Rules))) return null;

        int? first = list.Name == "ol" ? 1 : null;
        if (first is not null
            && int.TryParse(list.GetAttribute("start"), NumberStyles.None, CultureInfo.InvariantCulture, out var start)
            && start <= LargestNumber)
        {
            (first, list) = (start, list with { Attributes = list.Attributes.Except("start") });
        }

        // The same marker would continue the list before it, and three bullets on one line could be a rule.
        var taken = flow.Previous?.ListMarker ?? (flow.IsAtStart ? flow.Scope.ItemMarker : null);
        var marker = first is null ? taken == '-' ? '*' : '-' : flow.Previous?.ListMarker == '.' ? ')' : '.';
        var block = new BlockPlan(() => Write(items, first, marker, isTight, writer))
        {
            InterruptsText = first is null or 1 && !items[0].Children.All(NodeText.IsBlank),
            TakesNextLine = true,
            ListMarker = marker,
        };
        return BlockPlanner.Attach(block, list, writer);
    }

    private static void Write(ElementNode[] items, int? first, char marker, bool isTight, MarkdownWriter writer)
    {
        for (var i = 0; i < items.Length; i++)
        {
            var item = items[i];
            var label = string.Create(
                CultureInfo.InvariantCulture,
                $"{(first is { } number ? Math.Min(number + i, LargestNumber) : (int?)null):D}{marker} ");
            var (braces, leads) =
                (AttributeSyntax.InBraces(item.Attributes, "{:"), !item.Attributes.IsEmpty && StartsWithText(item, isTight, writer.Rules));
            if (i > 0 && !isTight) writer.Output.Write("");
            writer.Indented(label, new(' ', label.Length), () =>
            {
                writer.Blocks(
                    item.Children, new() { Parent = item, ItemMarker = marker, IsTight = isTight, ItemBraces = leads ? braces : null });
                if (braces.Length > 0 && !leads) writer.Output.Write(braces);

                // Only a blank line between two blocks makes a list loose, and this one has a single block.
                if (items.Length == 1
                    && writer.Rules.Html
                    && TextBlocks.Trim(item.Children) is [ElementNode { Construct: Construct.Paragraph }])
                {
                    writer.Output.Write('\n' + HtmlRun.Nothing);
                }
            });
        }
    }

    /// <summary>Without any text of their own the items read the same either way, and blank lines keep their blocks apart best.</summary>
    private static bool IsTight(ElementNode[] items)
    {
        if (items.Any(item => item.Children.Any(child => child is ElementNode { Construct: Construct.Paragraph }))) return false;
        if (items.Any(item => item.Children.Any(child => child is not ElementNode { Construct: Construct.RawHtml } && IsText(child))))
            return true;
        return items.All(item =>
            item.Children.RemoveAll(NodeText.IsBlank) is [] or [not ElementNode { Construct: Construct.RawHtml or Construct.None }]
            || CallSyntax.IsPhrasing(item.Children));
    }

    private static bool IsText(MarkdownNode node) => CallSyntax.IsPhrasing(node) && !NodeText.IsBlank(node);

    /// <summary>Braces go before an item's first text, or in a tight list on a line after its last.</summary>
    private static bool TakesAttributes(ElementNode item, bool isTight, WritingRules rules) => item.Attributes.IsEmpty
        || (rules.CanAttach(item, item.Attributes)
            && (item.Children.IsEmpty
                || StartsWithText(item, isTight, rules)
                || (isTight && item.Children is [.., var last] && IsText(last))));

    private static bool StartsWithText(ElementNode item, bool isTight, WritingRules rules)
    {
        var text = !isTight && item.Children is [ElementNode { Construct: Construct.Paragraph } paragraph, ..] ? paragraph.Children
            : isTight ? item.Children
            : [];
        return text is [var first, ..] && IsText(first) && !(first is ElementNode mark && rules.ItemMark?.Invoke(mark) is not null);
    }
}
