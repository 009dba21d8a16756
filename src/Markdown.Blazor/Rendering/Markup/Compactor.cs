using MarkdownBlazor.Rendering.Hosting;
using MarkdownBlazor.Rendering.Layouts;
using MarkdownBlazor.Security;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Rendering.Markup;

/// <summary>
/// Puts a <see cref="MarkupNode"/> in the place of each innermost block that can be one. Blazor replaces changed markup whole, so
/// containers stay elements, and so does all that holds a reader's state, such as <c>details</c>, inputs and players.
/// </summary>
internal sealed class Compactor
{
    private static readonly ConstructSet Interactive = ConstructSet.Of(Construct.Component, Construct.Slot, Construct.Task);

    private readonly ComponentMap _components;
    private readonly bool _isMixed;
    private readonly MarkupWriter _writer;

    public Compactor(RenderScope scope)
    {
        _components = scope.Components;
        _isMixed = scope.IsMixed;
        _writer = new(_isMixed, scope.Addresses.Page, MayWrite);
    }

    /// <summary>Whether its markup is right in another scope. Ids and addresses do not count: they are adapted at render time.</summary>
    public bool Suits(RenderScope scope) =>
        _isMixed == scope.IsMixed && OverridesAll(_components, scope.Components) && OverridesAll(scope.Components, _components);

    /// <summary>Gives as many nodes as it gets.</summary>
    public MarkdownNode[] Compact(ReadOnlySpan<MarkdownNode> nodes)
    {
        var compacted = new MarkdownNode[nodes.Length];
        for (var i = 0; i < nodes.Length; i++)
            compacted[i] = Compact(nodes[i] is ElementNode ? FoldNode.Expand(nodes[i]) : nodes[i]);
        return compacted;
    }

    /// <summary>Whether a component or a task box in the node may ask where it stands.</summary>
    public bool IsInteractive(MarkdownNode node) => node.Holds.Overlaps(Interactive) || (_components.HasOverrides && HoldsOverride(node));

    private static bool OverridesAll(ComponentMap components, ComponentMap other) =>
        !other.HasOverrides
        || components == other
        || other.All(name => other.FindOverride(name) is null || components.FindOverride(name) is not null);

    /// <summary>Text beside markup would lose its DOM node when the last of that markup changes: see <see cref="FrameOrder"/>.</summary>
    private static bool HoldsBareText(ElementNode container)
    {
        foreach (var child in container.Children)
        {
            if (child is TextNode && !NodeText.IsBlank(child)) return true;
        }
        return false;
    }

    private MarkdownNode Compact(MarkdownNode node)
    {
        if (node is not ElementNode element) return node;
        return _writer.TryWrite(element) is { } html ? new MarkupNode(html, _writer) : CompactInside(element);
    }

    private MarkdownNode CompactInside(MarkdownNode node)
    {
        // An override of an image may be given its caption.
        if (node is not ElementNode { Tag.IsInline: false, Tag.NeedsMarkup: false, Construct: not Construct.Caption } container
            || IsOverridden(container))
        {
            return node;
        }

        var holdsText = HoldsBareText(container);
        var children = new NodeListEditor(container.Children);
        foreach (var child in container.Children) children.Add(holdsText ? CompactInside(child) : Compact(child));
        return container.WithChildren(children.ToNodes());
    }

    private bool MayWrite(ElementNode element)
    {
        foreach (var attribute in element.Attributes)
        {
            // The view's base does not apply to the app's own addresses, and markup cannot tell those from the author's.
            if (attribute is { IsTrusted: true, Value: not ['#', ..] } && DomNames.AddressKind(attribute.Name) is not null) return false;
        }
        return !IsOverridden(element);
    }

    private bool IsOverridden(ElementNode element) => _components.HasOverrides && Call.Of(element, _components) is not null;

    private bool HoldsOverride(MarkdownNode node) =>
        node is ElementNode element && (IsOverridden(element) || element.Children.Any(HoldsOverride));
}
