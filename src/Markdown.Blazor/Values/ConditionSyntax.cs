using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Values;

/// <summary>What can be said about a condition or a loop without data.</summary>
internal static class ConditionSyntax
{
    /// <summary>Why it shows none of its branches, or null.</summary>
    public static string? FindFault(DataNode node)
    {
        if (node.Kind == DataKind.Each && !IsReadableLoop(node))
            return $"The loop {Quote(node)} cannot be read, so nothing of it shows. Write :::each[$list]{{as=name key=member}}.";
        if (node.Kind != DataKind.Each && !TestReader.IsReadable(node.Expression ?? "")) return DescribeTest(node);

        foreach (var child in node.Children)
        {
            if (child is DataNode { Kind: DataKind.Else, Expression: { } test } branch && !TestReader.IsReadable(test))
                return DescribeTest(branch);
        }
        return null;
    }

    public static string[]? ListOf(DataNode loop) => loop.Expression is ['$', .. var path] ? DataPath.Read(path) : null;

    public static string ItemNameOf(DataNode loop) => loop.GetAttribute("as")?.TrimStart('$') ?? "item";

    /// <summary>The path from an item to its key, or null if the loop has none.</summary>
    public static string[]? KeyOf(DataNode loop) => DataPath.Read(loop.GetAttribute("key"));

    private static bool IsReadableLoop(DataNode loop) =>
        ListOf(loop) is not null
        && DataPath.Read(ItemNameOf(loop)) is [_]
        && (loop.GetAttribute("key") is null || KeyOf(loop) is not null);

    private static string DescribeTest(DataNode node) =>
        $"The test {Quote(node)} cannot be read, so none of its branches shows. Write one such as :::if[$a.b == 'x' and not $c].";

    private static string Quote(DataNode node) => Notice.Quote(node.Expression ?? "");
}
