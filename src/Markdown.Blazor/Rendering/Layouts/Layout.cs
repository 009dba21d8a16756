using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Rendering.Layouts;

/// <summary>
/// A list of siblings as a tree of groups. Each group renders as a component, which does nothing unless its layout is
/// a new one. A node never moves to another group, because Blazor would then make its DOM and its components anew.
/// </summary>
internal sealed class Layout
{
    /// <summary>The weight of a group that is made at once, and of one that is filled by a stream and so renders at each step.</summary>
    public const int BulkWeight = 192, StreamWeight = 10;

    private const int Fanout = 12, GroupsPerLevel = 3, PooledBuffers = 48;

    public Layout(Placed[] entries, int level = 0)
    {
        (Entries, Level) = (entries, level);
        foreach (var entry in entries)
        {
            Count += entry.Count;
            Weight += entry.Weight;
            HasMarkup |= entry.Node is MarkupNode;
        }
        if (HasMarkup) FrameOrder.Assign(entries);
    }

    public static Layout Empty { get; } = new([]);

    public Placed[] Entries { get; }

    /// <summary>The levels of groups below this one that an appended node passes.</summary>
    public int Level { get; }

    /// <summary>The number of nodes, in all groups.</summary>
    public int Count { get; }

    public int Weight { get; }

    /// <summary>Whether one of the entries themselves is a <see cref="MarkupNode"/>.</summary>
    public bool HasMarkup { get; }

    /// <summary>The node at an index.</summary>
    public Placed this[int index] => Entries[Locate(ref index)] is var entry && entry.Node is null ? entry.Children[index] : entry;

    /// <summary>The siblings as they were given, if there were folds among them. It is the default value otherwise.</summary>
    public Nodes Folded { get; init; }

    public static Layout Fresh(Nodes nodes)
    {
        var all = FoldNode.Flatten(nodes.AsSpan());
        var placed = new Placed[all.Length];
        for (var i = 0; i < placed.Length; i++) placed[i] = new(Placed.KeyAt(i), all[i]);
        return Bulk(placed).With(FoldNode.IsAmong(nodes.AsSpan()) ? nodes : default);
    }

    public static Layout Bulk(Placed[] nodes)
    {
        var total = 0;
        foreach (var node in nodes) total += node.Weight;
        if (total <= BulkWeight || nodes.Length == 1) return new(nodes);

        // Each group holds a buffer of frames from a pool that keeps only a few dozen, so a huge list gets larger groups.
        var (groups, room) = (new List<Placed>(), Math.Clamp(total / PooledBuffers, BulkWeight, 12 * BulkWeight));
        for (int start = 0, end = 0; start < nodes.Length; start = end)
        {
            for (var weight = 0; end < nodes.Length && (weight == 0 || weight + nodes[end].Weight <= room); end++)
                weight += nodes[end].Weight;
            groups.Add(new(Placed.KeyAt(groups.Count), new Layout(nodes[start..end])));
        }
        var layout = new Layout([.. groups], 1);
        while (layout.Entries.Length > Fanout)
        {
            layout = new(
                [.. layout.Entries.Chunk(Fanout).Select((members, i) => new Placed(Placed.KeyAt(i), new Layout(members, layout.Level)))],
                layout.Level + 1);
        }
        return layout;
    }

    public Layout With(Nodes folded) => folded == Folded ? this : new(Entries, Level) { Folded = folded };

    public Layout WithoutMarkup() => new(Array.ConvertAll(Entries, entry => entry.WithoutMarkup()), Level);

    public Layout SetItem(int index, Placed node)
    {
        var (entries, at) = (Entries.AsSpan().ToArray(), Locate(ref index));
        entries[at] = entries[at].Node is null ? new(entries[at].Key, entries[at].Children.SetItem(index, node)) : node;
        return new(entries, Level);
    }

    /// <summary>Adds the nodes at some indexes to a list.</summary>
    public void CopyTo(List<Placed> nodes, int start, int end)
    {
        foreach (var entry in Entries)
        {
            if (end <= 0) return;
            if (start < entry.Count && entry.Node is null) entry.Children.CopyTo(nodes, start, end);
            else if (start < entry.Count) nodes.Add(entry);
            (start, end) = (start - entry.Count, end - entry.Count);
        }
    }

    /// <summary>The root cannot be put under a new one, so its later groups are made ever deeper instead.</summary>
    public Layout Append(Placed entry, bool needsGroup)
    {
        if (!needsGroup && Entries is [] or [.., { Node: not null }] && Weight < StreamWeight) return new([.. Entries, entry], Level);
        return AppendToLast(entry)
            ?? new([.. Entries, Wrap(entry, Math.Min(Entries.Count(other => other.Node is null) / GroupsPerLevel, 6))], Level);
    }

    private static Placed Wrap(Placed entry, int level) => new(new(), new Layout([level == 0 ? entry : Wrap(entry, level - 1)], level));

    /// <summary>
    /// Finds the entry that holds a node, and makes the index relative to it. It searches from the end, where text grows.
    /// </summary>
    private int Locate(ref int index)
    {
        var (at, start) = (Entries.Length, Count);
        while (start > index) start -= Entries[--at].Count;
        index -= start;
        return at;
    }

    private Layout? AppendToLast(Placed entry)
    {
        if (Entries is not [.., { Node: null, Children: var last } group]) return null;
        var grown = last.Level == 0 ? (last.Weight < StreamWeight ? new([.. last.Entries, entry]) : null)
            : last.AppendToLast(entry)
                ?? (last.Entries.Length < Fanout ? new([.. last.Entries, Wrap(entry, last.Level - 1)], last.Level) : null);
        return grown is null ? null : new([.. Entries.AsSpan(..^1), new(group.Key, grown)], Level);
    }
}
