using MarkdownBlazor.Values;

namespace MarkdownBlazor.Features.Data;

/// <summary>Writes an unbound tree's placeholders, conditions and loops back.</summary>
internal static class DataWriting
{
    private const string Fence = ":::";

    public static NodeSpelling? Spell(ParentNode node)
    {
        if (node is DataNode data) return SpellData(data) with { Implies = [.. data.Attributes.Select(attribute => attribute.Name)] };
        return Unbound.Is(node) ? NodeSpelling.As(Unbound.Unshelve(node)) : null;
    }

    public static string LineOfElse(DataNode branch) => branch.Expression is null ? "::else" : $"::else[{OneLine(branch.Expression)}]";

    private static NodeSpelling SpellData(DataNode node) => node.Kind switch
    {
        DataKind.Value => SpellValue(node.Expression ?? ""),
        DataKind.Else when node.Children.IsEmpty => NodeSpelling.Leaf(LineOfElse(node)),
        DataKind.Else => NodeSpelling.As([node with { Children = [] }, .. node.Children]),
        _ => NodeSpelling.Fenced(Opening(node), InOrder(node.Children), Fence),
    };

    private static NodeSpelling SpellValue(string typed) =>
        Placeholder.Read(typed)?.Length == typed.Length ? NodeSpelling.Inline(typed) : NodeSpelling.As(new TextNode(typed));

    private static string Opening(DataNode condition)
    {
        var expression = OneLine(condition.Expression ?? "");
        if (condition.Kind != DataKind.Each) return $"{Fence}{ConditionLines.If}[{expression}]";

        var named = condition.Attributes.Where(pair => pair.Name is "as" or "key");
        var pairs = OneLine(string.Join(' ', named.Select(pair => $"{pair.Name}={pair.Value}")));
        return $"{Fence}{ConditionLines.Each}[{expression}]{(pairs.Length > 0 ? $"{{{pairs}}}" : "")}";
    }

    /// <summary>The first branch's footnotes are listed after the other branches.</summary>
    private static Nodes InOrder(Nodes children) => children.RemoveAll(IsElse).AddRange(children.RemoveAll(child => !IsElse(child)));

    private static bool IsElse(MarkdownNode node) => node is DataNode { Kind: DataKind.Else };

    private static string OneLine(string text) => text.ReplaceLineEndings(" ");
}
