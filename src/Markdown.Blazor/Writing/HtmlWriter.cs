using System.Buffers;
using System.Text;
using MarkdownBlazor.Binding;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Writing;

/// <summary>Writes nodes that have passed the policy as HTML. A component is written as its children, and a guard not at all.</summary>
/// <param name="options">What becomes of slots.</param>
/// <param name="mapValue">Adapts an attribute's value to the view that shows it.</param>
internal sealed class HtmlWriter(MarkdownOptions options, Func<string, NodeAttribute, string>? mapValue = null)
{
    private static readonly SearchValues<char> Special = SearchValues.Create("&<>\"\r");

    private readonly StringBuilder _html = new();
    private int _slotDepth;

    /// <summary>The characters that slot values may still add.</summary>
    private long _growthLeft = options.Limits.MaxGrowth;

    /// <summary>Whether each element gets <see cref="StyleMarks.Own"/>.</summary>
    public bool MarksElements { get; init; }

    public string Write(Nodes nodes)
    {
        _html.Clear();
        WriteAll(nodes, isForeign: false, isBlockList: true);
        return _html.ToString();
    }

    private void WriteAll(Nodes nodes, bool isForeign, bool isBlockList = false)
    {
        foreach (var node in nodes)
        {
            if (node is ParentNode { IsGuard: true }) continue;
            if (node is TextNode text) WriteText(text.Value);
            else if (node is ElementNode { Construct: Construct.Paragraph, Children: [SlotNode alone] } paragraph)
                WriteSlot(alone, paragraph, isForeign);
            else if (node is ElementNode element) WriteElement(element, isForeign);
            else if (node is SlotNode slot) WriteSlot(slot, null, isForeign);
            else if (node is ParentNode parent) WriteAll(parent.Children, isForeign);
            if (isBlockList && node is ElementNode { Tag.IsInline: false }) _html.Append('\n');
        }
    }

    /// <summary>Only a renderer can write a fragment, so a slot that gets one counts as having no value.</summary>
    private void WriteSlot(SlotNode slot, ElementNode? paragraph, bool isForeign)
    {
        if (_slotDepth >= SlotValues.DeepestNesting) return;
        var found = _growthLeft > 0
            && SlotValues.Of(options.Slots.Replacer?.Invoke(slot), slot) is { } given
            && !given.Exists(value => value is Delegate)
            ? given
            : null;
        var values = found ?? [options.Slots.WithoutValue(slot)];
        Nodes nodes = [.. values.SelectMany(value =>
            value switch { string text => [new TextNode(text)], MarkdownTree tree => tree.CheckedChildren, _ => (Nodes)value })];

        var (start, depth, left) = (_html.Length, _slotDepth, _growthLeft);
        if (found is not null) (_slotDepth, _growthLeft) = (depth + 1, left - 1);
        if (paragraph is not null && SlotValues.FitParagraph(values)) WriteElement(paragraph with { Children = nodes }, isForeign);
        else WriteAll(nodes, isForeign);
        if (found is not null) (_slotDepth, _growthLeft) = (depth, Math.Min(_growthLeft, left - (_html.Length - start)));
    }

    private void WriteElement(ElementNode element, bool isForeign)
    {
        _html.Append('<').Append(element.Name);
        if (MarksElements) _html.Append(' ').Append(StyleMarks.Own);
        foreach (var attribute in element.Attributes)
        {
            if (attribute.IsParameter) continue;
            _html.Append(' ').Append(attribute.Name).Append("=\"");
            WriteText(mapValue?.Invoke(element.Name, attribute) ?? attribute.Value);
            _html.Append('"');
        }
        _html.Append('>');
        if (element.Tag.Has(TagTraits.Void)) return;

        if (element.Tag.Has(TagTraits.RawText) && !isForeign && element.Name is not ("textarea" or "title"))
        {
            _html.Append(
                NodeText.Of(element.Children).Replace($"</{element.Name}", $"<\\/{element.Name}", StringComparison.OrdinalIgnoreCase));
        }
        else WriteAll(element.Children, (isForeign || element.Name is "svg" or "math") && element.Name != "foreignObject");
        _html.Append("</").Append(element.Name).Append('>');
    }

    private void WriteText(ReadOnlySpan<char> text)
    {
        while (text.IndexOfAny(Special) is >= 0 and var at)
        {
            _html.Append(text[..at])
                .Append(text[at] switch { '&' => "&amp;", '<' => "&lt;", '>' => "&gt;", '"' => "&quot;", _ => "&#13;" });
            text = text[(at + 1)..];
        }
        _html.Append(text);
    }
}
