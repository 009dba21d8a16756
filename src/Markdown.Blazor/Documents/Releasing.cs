using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Documents;

/// <summary>
/// Lets a document drop the nodes of blocks that its view shows in a smaller form. Their text can always be parsed again.
/// </summary>
internal static class Releasing
{
    /// <summary>Returns whether any block has taken its stand-ins. There must be no fold among the top-level nodes.</summary>
    public static bool Apply(
        PieceList pieces, TopNodes nodes, int start, ReadOnlySpan<MarkdownNode> standIns, Predicate<MarkdownNode> mustKeep)
    {
        var (hasReleased, end) = (false, -start);
        foreach (var piece in pieces.All)
        {
            var first = end;
            end += piece.Nodes.Length;
            var isHeldElsewhere = !piece.Parsed.IsDefault || piece.Nodes.Hold(ConstructSet.Fold);
            if (first < 0 || end > standIns.Length || isHeldElsewhere) continue;

            if (!MayStandIn(standIns[first..end], mustKeep)) continue;
            Nodes own = [.. standIns[first..end]];
            nodes.Overwrite(start + first, own);
            piece.Nodes = own;
            piece.IsReleased = hasReleased = true;
        }
        return hasReleased;
    }

    /// <summary>Parses the released blocks again, neighbours in one pass.</summary>
    public static void Undo(PieceList pieces, Reparser reparser)
    {
        for (var first = 0; first < pieces.Count; first++)
        {
            var end = first;
            while (end < pieces.Count && pieces[end].IsReleased) end = pieces.EndOfBlock(end);
            if (end > first) reparser.RedoWhole(first, end);
        }
    }

    private static bool MayStandIn(ReadOnlySpan<MarkdownNode> standIns, Predicate<MarkdownNode> mustKeep)
    {
        var holdsMarkup = false;
        foreach (var node in standIns)
        {
            if (node is not MarkupNode && mustKeep(node)) return false;
            holdsMarkup |= node.Holds.Overlaps(ConstructSet.Markup);
        }
        return holdsMarkup;
    }
}
