using System.Diagnostics.CodeAnalysis;
using MarkdownBlazor.Rendering.Hosting;
using MarkdownBlazor.Rendering.Layouts;
using MarkdownBlazor.Rendering.Markup;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace MarkdownBlazor.Rendering;

/// <summary>
/// Walks nodes into a <see cref="RenderTreeBuilder"/>. Siblings share their sequence numbers, and are told apart by keys.
/// </summary>
internal static class NodeRenderer
{
    public static void Render(RenderTreeBuilder builder, Layout layout, RenderScope scope)
    {
        foreach (var entry in layout.Entries)
        {
            if (entry.Node is null) RenderGroup(builder, 0, entry.Key, entry.Children, scope);
            else if (layout.HasMarkup && !entry.TakesKey) RenderInOrder(builder, entry, scope);
            else if (entry.Parts is null) Render(builder, entry.Node, entry.Key, entry, scope);
            else
            {
                foreach (var part in entry.Parts) builder.AddContent(0, part);
            }
        }
    }

    public static void RenderGroup(RenderTreeBuilder builder, int sequence, object? key, Layout layout, RenderScope scope)
    {
        builder.OpenComponent<Group>(sequence);
        builder.SetKey(key);
        builder.AddComponentParameter(1, nameof(Layout), layout);
        builder.AddComponentParameter(2, nameof(RenderScope), scope);
        builder.CloseComponent();
    }

    /// <summary>Renders an element as itself, whatever overrides it.</summary>
    public static void RenderElement(RenderTreeBuilder builder, ElementNode element, object? key, Placed? placed, RenderScope scope)
    {
        // As frames, MathML would get the wrong namespace, a template no content, and raw text would be encoded.
        if (element.Tag.NeedsMarkup)
        {
            builder.AddMarkupContent(0, Write(element, scope));
            return;
        }

        builder.OpenElement(0, element.Name);
        builder.SetKey(key);
        if (scope.IsMixed) builder.AddAttribute(1, StyleMarks.Own, "");
        if (!element.Attributes.IsEmpty) AddAttributes(builder, element, scope);
        if (element.Tag == HtmlTag.P && scope.Components.MayHaveIslands && scope.View.StaticPage is not null)
            scope = scope with { IsInParagraph = true };

        if (placed is not null && (placed.HasLayout || element.Size > Layout.BulkWeight || element.Holds.Overlaps(ConstructSet.Fold)))
            Render(builder, placed.Children, scope);
        else if (element.Holds.Overlaps(ConstructSet.Markup)) Render(builder, Layout.Fresh(element.Children), scope);
        else RenderUnchanged(builder, element.Children, scope);
        builder.CloseElement();
    }

    private static string Write(ElementNode element, RenderScope scope) =>
        new HtmlWriter(scope.Options, scope.Addresses.Map).Write([element]);

    /// <summary>Renders one frame, under the entry's own number.</summary>
    private static void RenderInOrder(RenderTreeBuilder builder, Placed entry, RenderScope scope)
    {
#pragma warning disable ASP0006 // The number stands for the node, and not for a line of code.
        switch (entry.Node)
        {
            case MarkupNode markup:
                builder.AddMarkupContent(entry.Sequence, MarkupAddresses.Map(markup, scope.Addresses));
                break;
            case TextNode text:
                builder.AddContent(entry.Sequence, text.Value);
                break;
            case ElementNode element when Call.Of(element, scope.Components) is null:
                builder.AddMarkupContent(entry.Sequence, Write(element, scope));
                break;
            default:
                Render(builder, entry.Node!, entry.Key, entry, scope);
                break;
        }
#pragma warning restore ASP0006
    }

    private static void AddAttributes(RenderTreeBuilder builder, ElementNode element, RenderScope scope)
    {
        // A browser that has seen the address before, as after prerendering, asks for it as soon as it is set.
        var loading = element.Tag == HtmlTag.Img ? element.GetAttribute("loading") : null;
        if (loading is not null) builder.AddAttribute(1, "loading", loading);

        var isTickable = element.Construct == Construct.Task && scope.TicksTasks;
        foreach (var attribute in element.Attributes)
        {
            var isReplaced = isTickable ? attribute.Name is "disabled" or "checked" : loading is not null && attribute.Is("loading");
            if (!attribute.IsParameter && !isReplaced)
                builder.AddAttribute(1, attribute.Name, scope.Addresses.Map(element.Name, attribute));
        }
        if (isTickable) AddTicking(builder, element, scope);
    }

    private static void RenderUnchanged(RenderTreeBuilder builder, Nodes nodes, RenderScope scope)
    {
        for (var i = 0; i < nodes.Length; i++) Render(builder, nodes[i], Placed.KeyAt(i), null, scope);
    }

    private static void Render(RenderTreeBuilder builder, MarkdownNode node, object key, Placed? placed, RenderScope scope)
    {
        switch (node)
        {
            case TextNode text:
                builder.AddContent(0, text.Value);
                break;
            case ElementNode { Construct: Construct.Paragraph, Children: [SlotNode] } paragraph when scope.Components.FindOverride(
                paragraph) is null:
                Host<SlotHost>(builder, key, paragraph, scope);
                break;
            case ElementNode element when !scope.Components.HasOverrides || Call.Of(element, scope.Components) is null:
                RenderElement(builder, element, key, placed, scope);
                break;
            case ElementNode or ComponentNode:
                Host<ComponentHost>(builder, key, (ParentNode)node, scope);
                break;
            case SlotNode slot:
                Host<SlotHost>(builder, key, slot, scope);
                break;
            case KeyedNode loop:
                Host<KeyedRepeats>(builder, key, loop, scope);
                break;

            // Only a slot's value can bring a condition here unbound.
            case ParentNode other when other is not DataNode { IsGuard: true }:
                RenderGroup(builder, 0, key, placed?.Children ?? Layout.Fresh(other.Children), scope);
                break;
        }
    }

    private static void Host<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] THost>(
        RenderTreeBuilder builder, object key, ParentNode node, RenderScope scope)
        where THost : IComponent
    {
        builder.OpenComponent<THost>(0);
        builder.SetKey(key);
        builder.AddComponentParameter(1, nameof(MarkdownNode), node);
        builder.AddComponentParameter(2, nameof(RenderScope), scope);
        builder.CloseComponent();
    }

    private static void AddTicking(RenderTreeBuilder builder, ElementNode box, RenderScope scope)
    {
        builder.AddAttribute(2, "checked", box.GetAttribute("checked") is not null);
        builder.AddAttribute(3, "onchange", new EventCallback(null, new TaskTick(scope.View, box.Span).InvokeAsync));
        builder.SetUpdatesAttributeName("checked");
    }

    private sealed record TaskTick(ViewState View, SourceSpan Span)
    {
        public Task InvokeAsync() => View.Tick(Span);
    }
}
