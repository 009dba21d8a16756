using MarkdownBlazor.Binding;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Values;

/// <summary>
/// The policy cannot judge an element or a call whose attributes wait for data. Until then all its author's attributes are kept under
/// names that nothing acts on, so that an unbound tree is safe whoever writes it out.
/// </summary>
internal static class Unbound
{
    private const string Prefix = ParentNode.UnboundMark + "-";

    public static bool Is(ParentNode node) => node.Attributes is [{ Name: ParentNode.UnboundMark }, ..];

    public static bool NeedsData(ParentNode node, ComponentMap components)
    {
        var caller = node is ComponentNode call && components.Resolve(call) is { Schema.HasCallbacks: true } found ? found : null;
        foreach (var attribute in node.Attributes)
        {
            if (TakesValues(attribute) || (caller is not null && Wiring.KindOf(attribute.Name, caller) != WireKind.None)) return true;
        }
        return IsFenceWithValues(node) || HasLabelWithValues(node, components);
    }

    /// <summary>Whether values reach a parameter through a call's label.</summary>
    public static bool HasLabelWithValues(ParentNode node, ComponentMap components) =>
        node is ComponentNode call
        && call.Children.Hold(ConstructSet.Data)
        && components.Resolve(call) is { } registration
        && CallContent.LabelOf(call, registration)?.Nodes.Hold(ConstructSet.Data) == true;

    /// <summary>The library copies an author's words into some attributes of its own.</summary>
    public static bool TakesValues(NodeAttribute attribute) =>
        (!attribute.IsTrusted || attribute.Name is "title" or "aria-label") && Placeholder.IsIn(attribute.Value);

    public static bool IsFenceWithValues(ParentNode node) =>
        node is ElementNode { Info: CodeInfo { Meta.Length: > 0 } code } && $" {code.Meta} ".Contains(" values ", StringComparison.Ordinal);

    public static ParentNode Shelve(ParentNode node)
    {
        var shelved = ImmutableArray.CreateBuilder<NodeAttribute>(node.Attributes.Length + 1);
        shelved.Add(new(ParentNode.UnboundMark, ""));
        foreach (var attribute in node.Attributes)
            shelved.Add(attribute.IsTrusted ? attribute : attribute with { Name = Prefix + attribute.Name });
        return node with { Attributes = shelved.MoveToImmutable() };
    }

    /// <summary>Gives the node as it was written. Stored JSON may claim anything, so what was shelved is never trusted.</summary>
    public static ParentNode Unshelve(ParentNode node)
    {
        var written = ImmutableArray.CreateBuilder<NodeAttribute>(node.Attributes.Length - 1);
        foreach (var attribute in node.Attributes.AsSpan()[1..])
        {
            var isShelved = attribute.Name.Length > Prefix.Length && attribute.Name.StartsWith(Prefix, StringComparison.Ordinal);
            written.Add(isShelved ? attribute with { Name = attribute.Name[Prefix.Length..], IsTrusted = false } : attribute);
        }
        return node with { Attributes = written.MoveToImmutable() };
    }
}
