using System.Runtime.InteropServices;
using MarkdownBlazor.Parsing.Seams;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Documents;

/// <summary>
/// Finds a block's seams among the nodes that the plugins and the policy have made of it, puts the skipped folds back there, and folds
/// what lies between two seams. It goes by spans alone, so no plugin ever sees a fold or has to keep a mark.
/// </summary>
internal static class Folder
{
    /// <summary>Returns null if a skipped fold has no place any more.</summary>
    public static Nodes? Apply(Nodes nodes, List<Seam> seams, List<DocumentPiece> pieces)
    {
        var folded = Visit(nodes, CollectionsMarshal.AsSpan(seams), shown: 0, pieces);
        return seams.Exists(seam => seam.Skipped is { IsRestored: false }) ? null : folded;
    }

    /// <summary>A seam counts only if all that comes from text before it stands before it, and all the rest after it.</summary>
    private static Nodes Visit(Nodes nodes, ReadOnlySpan<Seam> seams, int shown, List<DocumentPiece> pieces)
    {
        var siblings = new FoldedSiblings(shown, pieces);
        if (nodes is [TextNode code] && ReferenceEquals(code, seams[0].Code)) return SplitCode(code, seams, siblings);

        var earliest = EarliestFromEach(nodes);
        for (var i = 0; i < nodes.Length; i++)
        {
            var node = nodes[i];
            if (NodeOffsets.First(node) is { } first)
            {
                var passed = TakeUpTo(ref seams, first);
                if (passed is [.., var seam] && node is ParentNode)
                {
                    var startsAtSeam = first <= seam.LineEnd && earliest[i] >= seam.Offset;
                    if (startsAtSeam) siblings.Reach(seam);
                }

                var inside = TakeUpTo(ref seams, NodeOffsets.Last(node)!.Value);
                inside = TakeUpTo(ref inside, earliest[i + 1]);
                if (!inside.IsEmpty && node is ParentNode parent && CanHoldFolds(parent))
                    node = parent.WithChildren(Visit(parent.Children, inside, Surroundings.Enter(shown, parent), pieces));
            }
            siblings.Add(node);
        }
        return siblings.ToNodes(nodes);
    }

    /// <summary>The app's code gets a slot as it is, and some elements are written as markup.</summary>
    private static bool CanHoldFolds(ParentNode parent) => parent is not (SlotNode or ElementNode { Tag.NeedsMarkup: true });

    /// <summary>For each index, the least offset at which that node or a later one starts.</summary>
    private static int[] EarliestFromEach(Nodes nodes)
    {
        var earliest = new int[nodes.Length + 1];
        earliest[^1] = int.MaxValue;
        for (var i = nodes.Length - 1; i >= 0; i--) earliest[i] = Math.Min(earliest[i + 1], NodeOffsets.First(nodes[i]) ?? int.MaxValue);
        return earliest;
    }

    private static ReadOnlySpan<Seam> TakeUpTo(scoped ref ReadOnlySpan<Seam> seams, int offset)
    {
        var count = 0;
        while (count < seams.Length && seams[count].Offset <= offset) count++;
        var taken = seams[..count];
        seams = seams[count..];
        return taken;
    }

    /// <summary>The text is the very node that the parser made, so it has one line for each that was read.</summary>
    private static Nodes SplitCode(TextNode code, ReadOnlySpan<Seam> seams, FoldedSiblings siblings)
    {
        var (start, end, line) = (0, 0, 0);
        foreach (var seam in seams)
        {
            for (; line < seam.Line; line++) end = code.Value.IndexOf('\n', end) + 1;
            siblings.Add(new TextNode(code.Value[start..end]) { Span = start == 0 ? code.Span : default });
            siblings.Reach(seam);
            start = end;
        }
        siblings.Add(new TextNode(code.Value[start..]));
        return siblings.ToNodes([code]);
    }
}
