using MarkdownBlazor.Parsing.Seams;

namespace MarkdownBlazor.Plugins;

/// <summary>
/// The block that the plugins are working on. What they read or report is kept with the piece that its span lies in, so that it is
/// folded, and redone, with that piece.
/// </summary>
/// <param name="first">The block's first piece.</param>
/// <param name="index">Its index, or the number of pieces for what follows them all.</param>
/// <param name="pieces">The document's pieces.</param>
internal struct BlockInHand(DocumentPiece first, int index, List<DocumentPiece> pieces)
{
    private readonly List<Seam>? _seams = first.Seams;

    /// <summary>What was last kept whole, and the answer. Each of many nodes may ask for the same container.</summary>
    private (int Start, int End, bool IsWhole) _kept = (-1, -1, true);

    public readonly bool HasSeams => _seams is not null;

    public readonly SourceSpan Start => new(first.Anchor, 0, 0);

    /// <summary>The pieces whose text was read, which are all but the folded ones.</summary>
    public readonly IEnumerable<DocumentPiece> Pieces
    {
        get
        {
            yield return first;
            foreach (var seam in _seams ?? []) yield return pieces[seam.Index];
        }
    }

    /// <summary>What has no place could come from any part of the block, so none of it may be folded.</summary>
    public (DocumentPiece Piece, int Index) PieceOf(SourceSpan span)
    {
        if (_seams is null) return (first, index);
        if (span.Offset is null) KeepWhole(0, int.MaxValue);
        return Seam.Before(_seams, span.Offset ?? int.MaxValue) is { } seam ? (pieces[seam.Index], seam.Index) : (first, index);
    }

    /// <summary>
    /// Allows no fold between two offsets. It returns false if there is one already, and the block is then done again without it.
    /// </summary>
    public bool KeepWhole(int start, int end, bool sparesCode = false)
    {
        if (_seams is null) return true;
        if (start == _kept.Start && end == _kept.End) return _kept.IsWhole;

        var isWhole = true;
        for (var i = Seam.CountUpTo(_seams, start); i < _seams.Count && _seams[i].Offset <= end; i++)
        {
            if (sparesCode && _seams[i].Code is not null) continue;
            _seams[i].Parsed = null;
            isWhole &= _seams[i].Skipped is null;
        }
        if (!sparesCode) _kept = (start, end, isWhole);
        return isWhole;
    }
}
