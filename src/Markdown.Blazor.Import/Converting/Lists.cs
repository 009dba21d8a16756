using System.Globalization;
using AngleSharp.Dom;

namespace MarkdownBlazor.Import;

/// <summary>Converts lists and their check boxes.</summary>
internal static class Lists
{
    /// <summary>Markdown's item numbers have at most nine digits.</summary>
    private const int HighestStart = 999_000_000;

    public static bool IsCheckBox(IElement element) =>
        element.LocalName == "input"
        && "checkbox".Equals(element.GetAttribute("type"), StringComparison.OrdinalIgnoreCase)
        && StartsItem(element);

    public static ElementNode CheckBox(IElement input, Func<string, string> translate) =>
        Shapes.Element("input", Construct.Task)
            .With("type", "checkbox")
            .With("disabled", "")
            .With("checked", input.HasAttribute("checked") ? "" : null)
            .WithOwn(("aria-label", translate("Task")));

    public static IEnumerable<MarkdownNode> Convert(IElement list, HtmlConverter converter)
    {
        var items = new List<List<MarkdownNode>>();
        var hasParagraphs = false;
        foreach (var child in list.ChildNodes)
        {
            // Editors put a nested list beside its item, and templates put wrappers around items.
            var parts = child is IElement { LocalName: not ("li" or "ul" or "ol") } wrapper && wrapper.ChildElements().Exists(IsItem)
                ? wrapper.ChildNodes.ToList()
                : [child];
            foreach (var part in parts)
            {
                var content = converter.Convert([part]);
                if (content.TrueForAll(node => Inlines.IsBlank(node)) && !IsItem(part)) continue;
                if (IsItem(part) ? content.Count > 0 : items.Count == 0) items.Add([]);
                if (content.Count > 0) items[^1].AddRange(content);
                hasParagraphs |= IsItem(part)
                    && converter.OriginalOf((IElement)part).ChildElements().Exists(element => element.LocalName == "p");
            }
        }

        // An empty item holds its place only where items are numbered.
        var isOrdered = list.LocalName == "ol";
        var blocks = items.Select(Flow.Blocks).Where(item => isOrdered || !item.IsEmpty).ToList();
        if (blocks.TrueForAll(item => item.IsEmpty)) return [Flow.Boundary];

        var isLoose = (hasParagraphs && (blocks.Count > 1 || blocks[0].Length > 1)) || !blocks.TrueForAll(CanBeTight);
        var start = isOrdered && list.Number("start") is not (null or 1) and <= HighestStart and var first
            ? first.ToString(CultureInfo.InvariantCulture)
            : null;
        return [Shapes.Element(isOrdered ? "ol" : "ul", Construct.List, [.. blocks.Select(item => Item(item, isLoose))])
            .With("start", start)];
    }

    private static bool IsItem(INode node) => node is IElement { LocalName: "li" };

    private static bool StartsItem(INode node)
    {
        for (; node.Parent is { } parent; node = parent)
        {
            var first = parent.ChildNodes.Take(3)
                .FirstOrDefault(child => child is IElement || !string.IsNullOrWhiteSpace(child.TextContent));
            if (first != node) return false;
            if (IsItem(parent)) return true;
        }
        return false;
    }

    /// <summary>Without a blank line, only some blocks can follow an item's first.</summary>
    private static bool CanBeTight(Nodes item) =>
        item.Skip(1)
            .All(block => block is ParentNode { Construct: Construct.CodeBlock }
                || (block is ParentNode { Construct: Construct.List } list && list.Attributes.IsEmpty));

    private static ElementNode Item(Nodes blocks, bool isLoose)
    {
        if (blocks is [ElementNode { Construct: Construct.Paragraph } first, ..])
        {
            var line = first.Children is [ElementNode { Construct: Construct.Task } box, _, ..]
                ? Inlines.Join([box, Inlines.Space, .. first.Children[1..]])
                : first.Children;
            blocks = isLoose ? blocks.SetItem(0, Shapes.Paragraph(line)) : [.. line, .. blocks[1..]];
        }
        return Shapes.Element("li", Construct.ListItem, blocks);
    }
}
