using System.Runtime.InteropServices;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Rendering.Layouts;

/// <summary>Carries a layout over to new nodes. A node that corresponds to an old one takes its key and its place.</summary>
/// <param name="hasOverrides">Whether any element may be a component, which can ask where it stands.</param>
internal readonly struct Reconciler(bool hasOverrides)
{
    private static readonly ConstructSet Positioned = ConstructSet.Of(Construct.Component, Construct.Task, Construct.Slot);

    public Layout Update(Layout layout, Nodes nodes)
    {
        if (!FoldNode.IsAmong(nodes.AsSpan()))
        {
            if (layout.Count > 1 && nodes is [TextNode whole]) nodes = TextParts.SplitLike(layout, whole);
            return Splice(layout, 0, layout.Count, nodes.AsSpan()).With(default);
        }

        var updated = layout.Folded.IsDefault
            ? Splice(layout, 0, layout.Count, FoldNode.Flatten(nodes.AsSpan()))
            : Replace(layout, 0, layout.Folded.AsSpan(), nodes.AsSpan());
        return updated.With(nodes);
    }

    /// <summary>Replaces a stretch that may hold folds. Those that it keeps are passed over, and what lies between is spliced.</summary>
    public Layout Replace(
        Layout layout, int start, ReadOnlySpan<MarkdownNode> old, ReadOnlySpan<MarkdownNode> nodes, bool isStreamedRoot = false)
    {
        SharedFolds.Expose(ref old, ref nodes);
        while (true)
        {
            var (removed, added) = (SharedFolds.CountUnfolded(old), SharedFolds.CountUnfolded(nodes));
            if (removed + added > 0) layout = Splice(layout, start, removed, nodes[..added], isStreamedRoot);
            if (added == nodes.Length) return layout;

            start += added + ((FoldNode)nodes[added]).Count;
            old = old[(removed + 1)..];
            nodes = nodes[(added + 1)..];
        }
    }

    public Layout Splice(Layout layout, int start, int removed, ReadOnlySpan<MarkdownNode> nodes, bool isStreamedRoot = false)
    {
        if (layout.Count == 0) return nodes.IsEmpty ? layout : Layout.Fresh([.. nodes]);

        // The commonest step of all changes the last node of a stretch and no other.
        if (removed == nodes.Length
            && removed > 0
            && KeepsAllButLast(layout, start, nodes)
            && layout[start + removed - 1] is var last
            && NodeComparer.SameKind(last.Node!, nodes[^1]))
        {
            return Update(last, nodes[^1]) is var updated && updated == last ? layout : layout.SetItem(start + removed - 1, updated);
        }

        var old = new List<Placed>(removed);
        layout.CopyTo(old, start, start + removed);
        var matches = Alignment.Match(CollectionsMarshal.AsSpan(old), nodes);

        var script = new Script(start, removed);
        var (next, isChanged) = (0, removed != nodes.Length);
        for (var i = 0; i < nodes.Length; i++)
        {
            if (matches[i] >= 0) script.Kept[(next = matches[i] + 1) - 1] = Update(old[matches[i]], nodes[i]);
            else (script.Before[next] ??= []).Add(new(new(), nodes[i]));
            isChanged |= matches[i] < 0 || script.Kept[matches[i]] != old[matches[i]];
        }
        if (!isChanged) return layout;

        var appended = start + removed == layout.Count ? script.Before[removed] : null;
        if (removed > 0 || appended is null) layout = Rewrite(layout, 0, script);

        // The root renders at every step, and with it each node that stands in no group.
        var needsGroup = isStreamedRoot && layout.Count > 0;
        foreach (var entry in appended is null ? [] : Pack(appended, Layout.BulkWeight)) layout = layout.Append(entry, needsGroup);
        return layout;
    }

    private static Layout Rewrite(Layout layout, int index, Script script)
    {
        var entries = new List<Placed>(layout.Entries.Length + 1);
        foreach (var entry in layout.Entries)
        {
            var at = index - script.Start;
            index += entry.Count;
            if (at + entry.Count <= 0 || at > script.Kept.Length || (at == script.Kept.Length && script.Before[at] is null))
                entries.Add(entry);
            else if (entry.Node is null)
            {
                if (Rewrite(entry.Children, index - entry.Count, script) is { Count: > 0 } group)
                    entries.Add(group == entry.Children ? entry : new(entry.Key, group));
            }
            else
            {
                if (script.Before[at] is { } inserted) entries.AddRange(Pack(inserted, (2 * Layout.BulkWeight) - layout.Weight));
                if ((at < script.Kept.Length ? script.Kept[at] : entry) is { } kept) entries.Add(kept);
            }
        }
        return CollectionsMarshal.AsSpan(entries).SequenceEqual(layout.Entries) ? layout : new([.. entries], layout.Level);
    }

    /// <summary>Nodes that would make their neighbours' group too heavy get one of their own.</summary>
    private static List<Placed> Pack(List<Placed> nodes, int room) =>
        nodes.Sum(node => node.Weight) <= room ? nodes : [new(new(), Layout.Bulk([.. nodes]))];

    private bool KeepsAllButLast(Layout layout, int start, ReadOnlySpan<MarkdownNode> nodes)
    {
        for (var i = 0; i < nodes.Length - 1; i++)
        {
            if (!IsUnchanged(layout[start + i], nodes[i])) return false;
        }
        return true;
    }

    private bool IsUnchanged(Placed old, MarkdownNode node) =>
        NodeComparer.Same(old.Node!, node, withSpans: node is ParentNode && (hasOverrides || node.Holds.Overlaps(Positioned)));

    private Placed Update(Placed old, MarkdownNode node)
    {
        if (IsUnchanged(old, node)) return old;
        if (node is TextNode text)
            return new(old.Key, node) { Parts = TextParts.Grow(old.Parts ?? [((TextNode)old.Node!).Value], text.Value) };

        // A component's host keeps the layouts of its content.
        var hasHost = node is ComponentNode or SlotNode or KeyedNode;
        return new(old.Key, node, hasHost ? null : Update(old.Children, ((ParentNode)node).Children));
    }

    /// <summary>For each old node of a stretch, what it becomes, and what is put before it.</summary>
    private sealed class Script(int start, int length)
    {
        public int Start => start;

        public Placed?[] Kept { get; } = new Placed?[length];

        public List<Placed>?[] Before { get; } = new List<Placed>?[length + 1];
    }
}
