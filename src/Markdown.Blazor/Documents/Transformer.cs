using MarkdownBlazor.Checking;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Documents;

/// <summary>Runs the plugins and the policy on new blocks, and has old ones redone whose answers from the document have changed.</summary>
internal sealed class Transformer
{
    private readonly PieceList _pieces;
    private readonly Reparser _reparser;
    private readonly PluginChain _chain;
    private readonly Sanitizer _sanitizer;

    public Transformer(PreparedSource source, PieceList pieces, Reparser reparser)
    {
        _pieces = pieces;
        _reparser = reparser;
        _chain = source.Processor.Chain;
        Context = new(source, pieces.All, pieces.Ledger);
        _sanitizer = new(Context);
    }

    public PluginContext Context { get; }

    /// <summary>What follows the last block. Its claims are counted only while it is worked on.</summary>
    public DocumentPiece Trailer { get; private set; } = new(PreparedSource.Origin) { IsNew = true };

    /// <summary>What the plugins that need the whole document made of it.</summary>
    public DocumentPiece? Whole => Context.Whole;

    /// <summary>The notices of what the last update has made anew.</summary>
    public List<Notice> FreshNotices { get; } = [];

    /// <param name="unchangedLength">How much of the text is as it was. Only a question about later text has a new answer there.</param>
    public void RunBlocks(int unchangedLength)
    {
        FreshNotices.Clear();
        NoticeAsides();
        if (Context.HasAsked) RenewWhereAnswersChanged(Context.HasLookedAhead ? 0 : _pieces.IndexAt(unchangedLength));

        // Counts run from the top, so each block waits until all before it are right. A block that fails twice is done as one piece.
        var redoneUntil = -1;
        while (RunUntilFailure() is { } failed)
        {
            var end = _pieces.EndOfBlock(failed);
            var hasFailedBefore = _pieces[failed].Start < redoneUntil;
            redoneUntil = _pieces[end - 1].End;
            if (hasFailedBefore) _reparser.RedoWhole(failed, end);
            else _reparser.Redo(failed);
        }
    }

    /// <summary>Makes what follows the last block, and runs the plugins that need the whole document.</summary>
    public void RunEnd(bool isTrailerStale)
    {
        // The first notes of an included text are only found while its block is transformed.
        isTrailerStale |= Context.HasIncludedAsides;
        if (isTrailerStale || Trailer.IsNew || !Trailer.AnswersHold || !Ledger.TryCount(Trailer.Claims)) MakeTrailer();
        if (_chain.NeedsWholeDocument) MakeWhole();
        Ledger.Uncount(Trailer.Claims);
    }

    private void NoticeAsides()
    {
        if (!_pieces.HaveAsidesChanged && !Context.HasIncludedAsides) return;
        _pieces.HaveAsidesChanged = false;
        Context.ForgetAsides();
        Trailer.IsNew = true;
    }

    private void RenewWhereAnswersChanged(int first)
    {
        for (var i = first; i < _pieces.Count; i++)
        {
            var piece = _pieces[i];
            if (piece.AnswersHold) continue;
            if (piece.Parsed.IsDefault || _pieces.EndOfBlock(i) > i + 1) i = _reparser.Redo(i);
            else
            {
                _pieces.Remove(i, 1);
                piece.Renew();
                _pieces.Insert(i, [piece]);
            }
        }
    }

    /// <summary>Returns the first piece that must be parsed again, because its counts have changed or its folds no longer fit.</summary>
    private int? RunUntilFailure()
    {
        NoticeAsides();
        while (true)
        {
            var next = _pieces.NextNew();
            if (_pieces.Ledger.Confirm(next) is { } outdated) return outdated;
            if (next == _pieces.Count) return null;
            if (!TryTransform(_pieces[next], next)) return next;
        }
    }

    private bool TryTransform(DocumentPiece first, int index)
    {
        var (parsed, seams) = (first.Nodes, first.Seams);
        var last = index;
        for (var i = 0; i < seams?.Count; i++) seams[i].Index = last += 1 + (seams[i].Skipped?.Pieces ?? 0);

        Context.Begin(first, index);
        var nodes = _chain.TransformBlock(parsed, Context, _sanitizer);
        if (_chain.ReadsLaterBlocks || (first.Questions is not null && seams is null)) first.Parsed = parsed;
        if (seams is not null)
        {
            if (_pieces.Ledger.IsOutOfOrder || Folder.Apply(nodes, seams, _pieces.All) is not { } folded) return false;
            nodes = folded;
            first.Seams = null;
        }

        _pieces.Show(first, nodes);
        AddFreshNotices(first);
        for (var i = 0; i < seams?.Count; i++) AddFreshNotices(_pieces[seams[i].Index]);
        return true;
    }

    private void MakeTrailer()
    {
        _pieces.Ledger.Forget(Trailer.Claims);
        Trailer = new(PreparedSource.Origin);
        Context.Begin(Trailer, _pieces.Count);
        var nodes = _chain.Conclude(Context).AddRange(Context.Source.Trailing);
        Trailer.Nodes = nodes.IsEmpty ? nodes : _chain.TransformBlock(nodes, Context, _sanitizer);
        AddFreshNotices(Trailer);
    }

    private void MakeWhole()
    {
        var whole = Context.Whole = new(PreparedSource.Origin);
        Context.ForgetAsides();
        Context.Begin(whole, _pieces.Count);
        whole.Nodes = _chain.TransformWhole([.. _pieces.All.Append(Trailer).SelectMany(piece => piece.Nodes)], Context, _sanitizer);
        Ledger.Uncount(whole.Claims);
        _pieces.Ledger.Forget(whole.Claims);
        AddFreshNotices(whole);
    }

    private void AddFreshNotices(DocumentPiece piece)
    {
        if (piece.HasNotices) FreshNotices.AddRange(piece.Notices);
    }
}
