using System.Runtime.InteropServices;
using MarkdownBlazor.Parsing.Seams;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Documents;

/// <summary>Collects one list of siblings, and folds it at the seams that lie between them.</summary>
/// <param name="shown">The hash of the nodes around the list.</param>
/// <param name="pieces">The document's pieces, which are told of the folds.</param>
internal sealed class FoldedSiblings(int shown, List<DocumentPiece> pieces)
{
    private readonly List<MarkdownNode> _nodes = [];
    private Seam? _lastSeam;
    private int _runStart;

    public void Add(MarkdownNode node) => _nodes.Add(node);

    /// <summary>Is called before the first node after a seam is added.</summary>
    public void Reach(Seam seam)
    {
        if (seam.Parsed is not { } parsed) return;
        var surroundings = new Surroundings(seam.Containers, parsed, shown);
        if (seam.Skipped is { } misplaced && misplaced.Surroundings != surroundings) return;

        var end = seam.Index - (seam.Skipped?.Pieces ?? 0);
        if (_lastSeam is { } start && CanFold(start, seam))
        {
            Nodes run = [.. CollectionsMarshal.AsSpan(_nodes)[_runStart..]];
            _nodes.RemoveRange(_runStart, run.Length);
            Add(new(run, end - start.Index, surroundings, loosensList: seam.Gaps > start.Gaps), end);
        }
        if (seam.Skipped is { } skip)
        {
            foreach (var fold in skip.Folds)
            {
                end += fold.Pieces;
                Add(fold, end);
            }
            skip.IsRestored = true;
        }
        _lastSeam = seam;
        _runStart = _nodes.Count;
    }

    public Nodes ToNodes(Nodes original)
    {
        // Code is shown in parts only once there is a fold among them.
        var nodes = CollectionsMarshal.AsSpan(_nodes);
        var isChanged = nodes.Length == original.Length && original is not [TextNode] && !AreSame(nodes, original);
        return isChanged || FoldNode.IsAmong(nodes) ? [.. nodes] : original;
    }

    private static bool AreSame(ReadOnlySpan<MarkdownNode> nodes, Nodes original)
    {
        for (var i = 0; i < nodes.Length; i++)
        {
            if (!ReferenceEquals(nodes[i], original[i])) return false;
        }
        return true;
    }

    /// <summary>A call's checks must see its named fragments, and bare text changes how images beside it are read.</summary>
    private static bool StandsAlone(MarkdownNode node) => node switch
    {
        ElementNode element => !element.Tag.IsInline || element.Holds.Overlaps(ConstructSet.BlockElement),
        ComponentNode => true,
        _ => NodeText.IsBlank(node),
    };

    private bool CanFold(Seam start, Seam end)
    {
        var isSameContainer = start.Container == end.Container && ReferenceEquals(start.Parent, end.Parent);
        if (!isSameContainer || start.Containers != end.Containers || start.Parsed != end.Parsed) return false;
        if (end.Code is not null) return true;

        foreach (var node in CollectionsMarshal.AsSpan(_nodes)[_runStart..])
        {
            if (!StandsAlone(node)) return false;
        }
        return true;
    }

    /// <param name="fold">The fold.</param>
    /// <param name="end">The index of the piece after it.</param>
    private void Add(FoldNode fold, int end)
    {
        while (_nodes is [.., FoldNode left] && left.Level == fold.Level)
        {
            _nodes.RemoveAt(_nodes.Count - 1);
            fold = new(left, fold);
        }
        _nodes.Add(fold);
        pieces[end].FoldBefore = fold;
    }
}
