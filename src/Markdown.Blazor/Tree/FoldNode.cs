using System.Runtime.InteropServices;

namespace MarkdownBlazor.Tree;

/// <summary>
/// A fold: a finished run of a container's blocks, rows or lines, which an update neither parses nor visits. Its children are the
/// run's nodes, or two smaller folds. It exists only between a live document and its view: users get it expanded.
/// </summary>
internal sealed record FoldNode : ParentNode
{
    public FoldNode(Nodes run, int pieces, Surroundings surroundings, bool loosensList)
    {
        Children = run;
        Count = run.Length;
        Pieces = pieces;
        Surroundings = surroundings;
        LoosensList = loosensList;
    }

    /// <summary>Joins neighbours of one level, so that a container of any length holds only a few folds.</summary>
    public FoldNode(FoldNode left, FoldNode right)
        : this([left, right], left.Pieces + right.Pieces, left.Surroundings, left.LoosensList || right.LoosensList)
    {
        Count = left.Count + right.Count;
        Level = left.Level + 1;
    }

    public override string Name { get => ""; init { } }

    /// <summary>The number of siblings that it stands for.</summary>
    public int Count { get; }

    /// <summary>The number of the document's pieces that it covers.</summary>
    public int Pieces { get; }

    /// <summary>The levels of folds below it.</summary>
    public int Level { get; }

    /// <summary>Where its nodes were made. They are right nowhere else.</summary>
    public Surroundings Surroundings { get; }

    /// <summary>Whether it holds a blank line that makes the list around it loose.</summary>
    public bool LoosensList { get; }

    /// <summary>What it counts for against the growth limit, once a view has weighed it.</summary>
    public long? Weight { get; set; }

    internal override ConstructSet OwnConstructs => ConstructSet.Fold;

    public static bool IsAmong(ReadOnlySpan<MarkdownNode> nodes)
    {
        foreach (var node in nodes)
        {
            if (node is FoldNode) return true;
        }
        return false;
    }

    /// <summary>The number of siblings, with each fold counted as those that it stands for.</summary>
    public static int CountOf(ReadOnlySpan<MarkdownNode> nodes)
    {
        var count = 0;
        foreach (var node in nodes) count += node is FoldNode fold ? fold.Count : 1;
        return count;
    }

    /// <summary>Opens the folds among siblings, but not those deeper down.</summary>
    public static ReadOnlySpan<MarkdownNode> Flatten(ReadOnlySpan<MarkdownNode> nodes)
    {
        if (!IsAmong(nodes)) return nodes;
        var siblings = new List<MarkdownNode>(CountOf(nodes));
        AddFlattened(nodes, siblings);
        return CollectionsMarshal.AsSpan(siblings);
    }

    /// <summary>Opens the folds at every depth.</summary>
    public static MarkdownNode Expand(MarkdownNode node)
    {
        if (node is not ParentNode parent || !node.Holds.Overlaps(ConstructSet.Fold)) return node;
        var children = Expand(parent.Children.AsSpan());

        // The lines of a code block are one text again. Its first part has kept the span of the whole.
        if (children.All(child => child is TextNode)) children = [(TextNode)children[0] with { Value = NodeText.Of(children) }];
        return parent with { Children = children };
    }

    public static Nodes Expand(ReadOnlySpan<MarkdownNode> nodes)
    {
        var expanded = Flatten(nodes).ToArray();
        for (var i = 0; i < expanded.Length; i++) expanded[i] = Expand(expanded[i]);
        return ImmutableCollectionsMarshal.AsImmutableArray(expanded);
    }

    private static void AddFlattened(ReadOnlySpan<MarkdownNode> nodes, List<MarkdownNode> siblings)
    {
        foreach (var node in nodes)
        {
            if (node is FoldNode fold) AddFlattened(fold.Children.AsSpan(), siblings);
            else siblings.Add(node);
        }
    }
}
