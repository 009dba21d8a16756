using System.Runtime.InteropServices;

namespace MarkdownBlazor.Documents;

/// <summary>A stretch of top-level nodes that was replaced.</summary>
internal readonly record struct ListChange(int Start, int Removed, int Added)
{
    /// <summary>Replaces the end of a list, and tells the smallest stretch in which it holds other instances now.</summary>
    public static ListChange Apply(List<MarkdownNode> nodes, int start, ReadOnlySpan<MarkdownNode> tail)
    {
        ReadOnlySpan<MarkdownNode> old = CollectionsMarshal.AsSpan(nodes)[start..];
        while (!old.IsEmpty && !tail.IsEmpty && ReferenceEquals(old[0], tail[0]))
        {
            old = old[1..];
            tail = tail[1..];
            start++;
        }
        while (!old.IsEmpty && !tail.IsEmpty && ReferenceEquals(old[^1], tail[^1]))
        {
            old = old[..^1];
            tail = tail[..^1];
        }

        var change = new ListChange(start, old.Length, tail.Length);
        nodes.RemoveRange(start, change.Removed);
        nodes.InsertRange(start, tail);
        return change;
    }
}
