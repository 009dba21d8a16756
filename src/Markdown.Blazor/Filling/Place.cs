using MarkdownBlazor.Tree;
using MarkdownBlazor.Values;

namespace MarkdownBlazor.Filling;

/// <summary>What the nodes around a node mean for it.</summary>
/// <param name="IsConditional">Whether the data may decide that it shows.</param>
/// <param name="IsCode">Whether it stands in code that was written as HTML.</param>
/// <param name="IsForeign">Whether it stands in a drawing or a formula, where names are case-sensitive.</param>
internal readonly record struct Place(bool IsConditional, bool IsCode, bool IsForeign)
{
    /// <summary>A value in an attribute can open a panel or choose a picture's source, and so is a condition too.</summary>
    public Place Enter(ParentNode node)
    {
        var name = node is ElementNode ? node.Name : null;

        // A child that comes or goes can make another the one that shows, as among tabs.
        var choosesAmongChildren = name == "picture" || (node is ComponentNode && node.Children.Hold(ConstructSet.Guard));
        var isChosen = (choosesAmongChildren && node.Holds.Overlaps(ConstructSet.Data))
            || (Unbound.Is(node) && HoldsDecidingValue(Unbound.Unshelve(node)));
        return new(
            IsConditional || isChosen,
            IsCode || name is "code" or "pre",
            name is "svg" or "math" || (IsForeign && name != "foreignObject"));
    }

    /// <summary>Words beside a picture decide nothing.</summary>
    private static bool HoldsDecidingValue(ParentNode node) =>
        node is ComponentNode
        || node.Attributes.Any(attribute => Unbound.TakesValues(attribute) && attribute.Name is not ("alt" or "title"));
}
