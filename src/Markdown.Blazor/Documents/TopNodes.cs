using System.Runtime.InteropServices;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Documents;

/// <summary>
/// A document's top-level nodes. Folds stand among them where a container shows only its content, as an unknown tag does.
/// </summary>
internal sealed class TopNodes
{
    private readonly List<MarkdownNode> _nodes = [];

    public ReadOnlySpan<MarkdownNode> Folded => CollectionsMarshal.AsSpan(_nodes);

    /// <summary>Their number with the folds opened.</summary>
    public int Count { get; private set; }

    public void Overwrite(int start, Nodes nodes) => nodes.CopyTo(CollectionsMarshal.AsSpan(_nodes)[start..]);

    /// <summary>Replaces a stretch, and tells the smallest part of that in which there are other instances now.</summary>
    public ListChange Replace(int start, int count, ReadOnlySpan<MarkdownNode> added)
    {
        var removed = Folded.Slice(start, count);
        while (!removed.IsEmpty && !added.IsEmpty && ReferenceEquals(removed[0], added[0]))
        {
            removed = removed[1..];
            added = added[1..];
            start++;
        }
        while (!removed.IsEmpty && !added.IsEmpty && ReferenceEquals(removed[^1], added[^1]))
        {
            removed = removed[..^1];
            added = added[..^1];
        }

        // Counting from the end is quick for a stream.
        var hasFolds = Count != _nodes.Count;
        var change = new ListChange(hasFolds ? Count - FoldNode.CountOf(Folded[start..]) : start, [.. removed], [.. added]);
        Count += FoldNode.CountOf(added) - FoldNode.CountOf(removed);
        if (removed.Length == added.Length) Overwrite(start, change.Added);
        else
        {
            _nodes.RemoveRange(start, removed.Length);
            _nodes.InsertRange(start, added);
        }
        return change;
    }
}
