using MarkdownBlazor.Site.Dialects.Common;

namespace MarkdownBlazor.Site.Dialects.Templates;

/// <summary>Writes back a condition that stands in running text. Our syntax has conditions around blocks only.</summary>
internal static class InlineConditions
{
    /// <summary>Each one doubles its paragraph.</summary>
    private const int MostInParagraph = 4;

    /// <summary>
    /// Each branch gets its own copy of the paragraph. Elsewhere the condition is left out, since as text it would show to all.
    /// </summary>
    public static NodeSpelling? Spell(ParentNode node)
    {
        var count = node is DataNode ? 0 : node.Children.Count(IsInText);
        if (count == 0) return null;

        var first = node.Children.OfType<DataNode>().First(IsInText);
        var canHoist = node.Construct == Construct.Paragraph && count <= MostInParagraph && first.Kind == DataKind.If;
        return NodeSpelling.As(canHoist ? Hoist(first, node) : node with { Children = node.Children.RemoveAll(IsInText) });
    }

    private static bool IsInText(MarkdownNode node) => node is DataNode { Kind: not DataKind.Value } condition
        && condition.Children.Any(child => IsInText(child) || (Blocks.IsText(child) && !Blocks.IsBlank(child)));

    private static DataNode Hoist(DataNode condition, ParentNode paragraph)
    {
        var at = paragraph.Children.IndexOf(condition, 0, ReferenceEqualityComparer.Instance);
        ParentNode Around(Nodes text) =>
            paragraph with { Children = [.. paragraph.Children[..at], .. text, .. paragraph.Children[(at + 1)..]] };

        var others = condition.Children.OfType<DataNode>().Where(child => child.Kind == DataKind.Else).ToList();
        var own = condition.Children[..^others.Count];
        if (others is not [.., { Expression: null }]) others.Add(DataNode.Else(null));

        var branches = others.Select(branch => branch with { Children = [Around(branch.Children)] });
        return condition with { Children = [Around(own), .. branches] };
    }
}
