using System.Runtime.InteropServices;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Rendering.Layouts;

/// <summary>Finds the folds that two versions of a list of siblings have in common, without looking into those.</summary>
internal static class SharedFolds
{
    /// <summary>Opens folds in both lists until they hold the same ones. The largest go first, since they may hold shared ones.</summary>
    public static void Expose(ref ReadOnlySpan<MarkdownNode> old, ref ReadOnlySpan<MarkdownNode> nodes)
    {
        for (var level = Math.Max(TopLevel(old), TopLevel(nodes)); level >= 0 && !HaveSameFolds(old, nodes); level--)
        {
            var oldFolds = FoldsAt(old, level);
            old = OpenAllBut(old, level, FoldsAt(nodes, level));
            nodes = OpenAllBut(nodes, level, oldFolds);
        }
    }

    /// <summary>The number of nodes before the first fold.</summary>
    public static int CountUnfolded(ReadOnlySpan<MarkdownNode> nodes)
    {
        var count = 0;
        while (count < nodes.Length && nodes[count] is not FoldNode) count++;
        return count;
    }

    private static bool HaveSameFolds(ReadOnlySpan<MarkdownNode> left, ReadOnlySpan<MarkdownNode> right)
    {
        while (true)
        {
            left = left[CountUnfolded(left)..];
            right = right[CountUnfolded(right)..];
            if (left.IsEmpty || right.IsEmpty) return left.IsEmpty && right.IsEmpty;
            if (!ReferenceEquals(left[0], right[0])) return false;
            left = left[1..];
            right = right[1..];
        }
    }

    private static int TopLevel(ReadOnlySpan<MarkdownNode> nodes)
    {
        var level = -1;
        foreach (var node in nodes) level = Math.Max(level, (node as FoldNode)?.Level ?? -1);
        return level;
    }

    private static HashSet<object>? FoldsAt(ReadOnlySpan<MarkdownNode> nodes, int level)
    {
        HashSet<object>? folds = null;
        foreach (var node in nodes)
        {
            if (node is FoldNode fold && fold.Level == level) (folds ??= new(ReferenceEqualityComparer.Instance)).Add(fold);
        }
        return folds;
    }

    private static ReadOnlySpan<MarkdownNode> OpenAllBut(ReadOnlySpan<MarkdownNode> nodes, int level, HashSet<object>? shared)
    {
        List<MarkdownNode>? opened = null;
        for (var i = 0; i < nodes.Length; i++)
        {
            if (nodes[i] is FoldNode fold && fold.Level == level && shared?.Contains(fold) != true)
                (opened ??= [.. nodes[..i]]).AddRange(fold.Children.AsSpan());
            else opened?.Add(nodes[i]);
        }
        return opened is null ? nodes : CollectionsMarshal.AsSpan(opened);
    }
}
