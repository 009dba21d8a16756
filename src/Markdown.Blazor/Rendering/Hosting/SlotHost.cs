using MarkdownBlazor.Binding;
using MarkdownBlazor.Rendering.Layouts;
using MarkdownBlazor.Tree;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Rendering.Hosting;

/// <summary>Renders a slot's value. Its node is the slot, or a paragraph that holds nothing else.</summary>
internal sealed class SlotHost : NodeHost
{
    private readonly List<Layout> _layouts = [];
    private object? _given;

    private SlotNode Slot => Node as SlotNode ?? (SlotNode)Node.Children[0];

    /// <summary>Only a string is sure to show the same while it is the same.</summary>
    public override void OnViewUpdated()
    {
        var given = Scope.View.Slots?.GetValueOrDefault(Slot.Name);
        if (!Equals(given, _given)
            || given is not (string or MarkdownNode or MarkdownTree or null)
            || (given is null && Scope.Options.Slots.Replacer is not null))
        {
            Refresh();
        }
    }

    protected override RenderFragment? Prepare()
    {
        Scope.View.Watchers.Add(this);
        _given = Scope.View.Slots?.GetValueOrDefault(Slot.Name);
        if (Scope.SlotDepth >= SlotValues.DeepestNesting)
        {
            ReportGrowth();
            return null;
        }

        var found = SlotValues.Of(_given, Slot) ?? SlotValues.Of(Scope.Options.Slots.Replacer?.Invoke(Slot), Slot);
        var (hasValue, values) = (found is not null, found ?? [Scope.Options.Slots.WithoutValue(Slot)]);
        if (!TryCharge(values.Sum(value => value switch
        {
            string text => text.Length,
            Nodes nodes => WeightOf(nodes),
            MarkdownTree tree => WeightOf(tree.Children),
            _ => 0,
        })))
        {
            return null;
        }

        var parts = values.Select((value, index) => Render(value, index, hasValue)).ToList();
        RenderFragment content = builder => parts.ForEach(part => builder.AddContent(0, part));

        if (Node is not ElementNode paragraph || !SlotValues.FitParagraph(values)) return content;
        return builder =>
        {
            builder.OpenElement(0, paragraph.Name);
            if (Scope.IsMixed) builder.AddAttribute(1, StyleMarks.Own, "");
            foreach (var attribute in paragraph.Attributes)
                builder.AddAttribute(1, attribute.Name, Scope.Addresses.Map(paragraph.Name, attribute));
            builder.AddContent(2, content);
            builder.CloseElement();
        };
    }

    private RenderFragment Render(object value, int index, bool isValue)
    {
        if (_layouts.Count == index) _layouts.Add(Layout.Empty);
        if (value is string text) return builder => builder.AddContent(0, text);
        if (value is RenderFragment fragment) return fragment;

        var scope = !isValue ? Scope : Scope with { SlotDepth = Scope.SlotDepth + 1, TicksTasks = false };
        if (value is MarkdownTree tree)
            scope = scope with { Tree = tree, Processor = tree.Processor, Components = tree.Processor.Components };
        var layout = _layouts[index] = scope.Reconciler.Update(_layouts[index], (value as MarkdownTree)?.CheckedChildren ?? (Nodes)value);
        return builder => NodeRenderer.Render(builder, layout, scope);
    }
}
