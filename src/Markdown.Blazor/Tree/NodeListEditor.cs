using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MarkdownBlazor.Tree;

/// <summary>
/// Collects the new version of a list of nodes. It allocates nothing while that equals the old one, and one array if it is as long.
/// </summary>
internal struct NodeListEditor(Nodes original)
{
    private MarkdownNode[]? _changed;
    private int _count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(MarkdownNode node)
    {
        if (_changed is null && _count < original.Length && ReferenceEquals(original[_count], node)) _count++;
        else AddChanged(node);
    }

    public void AddRange(Nodes nodes)
    {
        foreach (var node in nodes) Add(node);
    }

    public readonly Nodes ToNodes()
    {
        if (_changed is null) return _count == original.Length ? original : original[.._count];

        // A full array is never written again.
        return _count == _changed.Length ? ImmutableCollectionsMarshal.AsImmutableArray(_changed) : [.. _changed.AsSpan(0, _count)];
    }

    private void AddChanged(MarkdownNode node)
    {
        if (_changed is null)
        {
            _changed = new MarkdownNode[Math.Max(original.Length, _count + 1)];
            if (_count > 0) original.AsSpan(0, _count).CopyTo(_changed);
        }
        else if (_count == _changed.Length) Array.Resize(ref _changed, 2 * _count);
        _changed.AsSpan()[_count++] = node;
    }
}
