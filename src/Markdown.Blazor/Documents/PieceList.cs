using System.Runtime.InteropServices;
using MarkdownBlazor.Parsing.Seams;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Documents;

/// <summary>
/// A document's pieces in the order of the text, and which of them have changed. Folds are noted at the piece after them, so a walk
/// backwards visits only the few pieces of a block that no fold covers.
/// </summary>
internal sealed class PieceList
{
    /// <summary>The pieces from this one on may have changed since the last <see cref="TakeChange"/>, but for so many at the end.</summary>
    private int _firstChanged = int.MaxValue, _unchangedAtEnd = int.MaxValue;

    /// <summary>No block before this piece is new.</summary>
    private int _firstNew = int.MaxValue;
    private int _newBlocks, _shownNodes;

    public PieceList() => Ledger = new(All);

    public List<DocumentPiece> All { get; } = [];

    public Ledger Ledger { get; }

    public int Count => All.Count;

    /// <summary>Whether a piece with asides has come or gone since this was last reset.</summary>
    public bool HaveAsidesChanged { get; set; }

    public DocumentPiece this[int index] => All[index];

    public int IndexAt(int offset) => DocumentPiece.IndexAt(All, offset);

    /// <summary>The index after the last piece of a piece's block.</summary>
    public int EndOfBlock(int index)
    {
        do index++;
        while (index < Count && All[index].IsNested);
        return index;
    }

    /// <summary>The first piece of the next block that the plugins have yet to see, or the number of pieces.</summary>
    public int NextNew()
    {
        if (_newBlocks == 0) return Count;
        while (!All[_firstNew].IsNew) _firstNew++;
        return _firstNew;
    }

    public void Insert(int index, ReadOnlySpan<DocumentPiece> pieces)
    {
        All.InsertRange(index, pieces);
        Ledger.Inserted(index, pieces.Length);
        foreach (var piece in pieces) Track(piece, 1);
        MarkChanged(index, pieces.Length);
    }

    public void Remove(int index, int count)
    {
        Ledger.Removing(index, count);
        for (var i = index; i < index + count; i++) Track(All[i], -1);
        All.RemoveRange(index, count);
        MarkChanged(index, 0);
    }

    /// <summary>Gives a new block the nodes that the plugins and the policy made of it.</summary>
    public void Show(DocumentPiece first, Nodes nodes)
    {
        first.Nodes = nodes;
        first.IsNew = false;
        if (--_newBlocks == 0) _firstNew = int.MaxValue;
        _shownNodes += nodes.Length;
    }

    /// <summary>Opens the folds that cover any of the touched pieces, and lists those that are left in the same blocks.</summary>
    /// <param name="touched">The pieces that must be read again.</param>
    /// <param name="skips">Gets the folds that stay, in order.</param>
    /// <param name="anchors">Gets the anchors of the pieces outside them, from last to first.</param>
    /// <returns>The first piece of the first of those blocks.</returns>
    public int Unfold(Touched touched, List<SkippedFolds> skips, List<SourceAnchor> anchors)
    {
        var index = EndOfBlock(touched.End - 1) - 1;
        SkippedFolds? skip = null;
        while (index > touched.Earliest || All[index].IsNested)
        {
            var piece = All[index];
            if (skip is null) anchors.Add(piece.Anchor);

            // A fold's left half is still noted where its right half starts, and so are the folds inside a run.
            while (piece.FoldBefore is { } outer && touched.Overlaps(index - outer.Pieces, index))
                piece.FoldBefore = outer.Level == 0 ? null : (FoldNode)outer.Children[1];
            if (piece.FoldBefore is not { } fold)
            {
                skip = null;
                index--;
                continue;
            }

            if (skip is null) skips.Add(skip = new(piece.Start));
            index -= fold.Pieces;
            skip.Folds.Insert(0, fold);
            skip.Pieces += fold.Pieces;
            skip.FirstPiece = index;
            skip.Start = All[index].Start;
        }
        anchors.Add(All[index].Anchor);
        skips.Reverse();
        return index;
    }

    /// <summary>Brings a list of all top-level nodes up to date, and tells how it has changed.</summary>
    public ListChange TakeChange(TopNodes nodes)
    {
        var (changed, unchangedAfter) = (new List<MarkdownNode>(), 0);
        for (var index = Count - 1; index >= _firstChanged; index -= All[index].FoldBefore?.Pieces ?? 1)
        {
            var own = All[index].Nodes;
            if (Count - index <= _unchangedAtEnd) unchangedAfter += own.Length;
            else
            {
                for (var i = own.Length - 1; i >= 0; i--) changed.Add(own[i]);
            }
        }
        changed.Reverse();
        _firstChanged = _unchangedAtEnd = int.MaxValue;

        var start = _shownNodes - unchangedAfter - changed.Count;
        return nodes.Replace(start, nodes.Folded.Length - unchangedAfter - start, CollectionsMarshal.AsSpan(changed));
    }

    private void Track(DocumentPiece piece, int sign)
    {
        if (piece.IsNew) _newBlocks += sign;
        else _shownNodes += sign * piece.Nodes.Length;
        HaveAsidesChanged |= piece.Asides is not null;
    }

    private void MarkChanged(int index, int count)
    {
        _firstNew = _newBlocks == 0 ? int.MaxValue : Math.Min(_firstNew, index);
        _firstChanged = Math.Min(_firstChanged, index);
        _unchangedAtEnd = Math.Min(_unchangedAtEnd, Count - index - count);
    }
}
