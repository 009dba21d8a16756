using MarkdownBlazor.Plugins;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor;

// Every way in which a plugin reads beyond its nodes. Each leaves a record in a piece, by which the document knows when to redo it.
public sealed partial class PluginContext
{
    private readonly List<DocumentPiece> _pieces;
    private readonly Ledger _ledger;
    private BlockInHand _block;
    private List<ElementNode>? _asides;

    internal PreparedSource Source { get; set; }

    internal MarkdownProcessor Processor => Source.Processor;

    internal bool IsStreaming => Source.IsStreaming;

    /// <summary>The place for what is read once, before any node of the block.</summary>
    internal SourceSpan BlockStart => _block.Start;

    /// <summary>Whether the block is long enough for parts of it to be folded.</summary>
    internal bool MayFold => _block.HasSeams;

    /// <summary>Whether any piece has ever asked a question.</summary>
    internal bool HasAsked { get; private set; }

    /// <summary>Whether one of those was about text that may lie after it.</summary>
    internal bool HasLookedAhead { get; private set; }

    /// <summary>The record of the plugins that need the whole document, if there are any.</summary>
    internal DocumentPiece? Whole { get; set; }

    /// <summary>The content that is kept out of the flow, in source order, and then that of included texts.</summary>
    internal IReadOnlyList<ElementNode> Asides => _asides ??= GatherAsides();

    /// <summary>Whether an included text has ever had asides. What follows the last block is then made anew at each update.</summary>
    internal bool HasIncludedAsides { get; private set; }

    internal void Begin(DocumentPiece first, int index)
    {
        _block = new(first, index, _pieces);
        _ledger.BeginBlock();
    }

    /// <summary>Says which step of the pipeline runs now.</summary>
    internal void BeginStep(int step) => _ledger.Step = step;

    internal void ForgetAsides() => _asides = null;

    /// <summary>Adds to a count that runs through the document, and returns what it was before.</summary>
    internal long Tally(TallyKind kind, string key, int amount, SourceSpan at = default)
    {
        var (piece, index) = _block.PieceOf(at);
        return _ledger.Make(piece, index, (kind, key), amount, limit: null);
    }

    /// <summary>Takes from an allowance that the whole document shares. It returns false once that is used up.</summary>
    internal bool Spend(TallyKind budget, int amount, int limit, out bool isFirstRefusal, SourceSpan at = default)
    {
        var (piece, index) = _block.PieceOf(at);
        var answer = (BudgetAnswer)_ledger.Make(piece, index, (budget, ""), amount, limit);
        isFirstRefusal = answer == BudgetAnswer.FirstRefusal;
        return answer == BudgetAnswer.Granted;
    }

    /// <summary>Reads a fact about later text, for a plugin with <see cref="MarkdownPlugin.ReadsLaterBlocks"/>.</summary>
    /// <param name="span">The node that asks.</param>
    /// <param name="question">Gets the nodes of each top-level block after that node's, as parsed, and the text.</param>
    internal T AskAhead<T>(SourceSpan span, Func<IEnumerable<Nodes>, PreparedSource, T> question)
    {
        HasLookedAhead = true;
        return Ask(() => question(BlocksAfter(span), Source), span);
    }

    /// <summary>Reads whether the text streams, for a node that lies before its end.</summary>
    internal bool AskIsStreaming(SourceSpan span)
    {
        HasLookedAhead = true;
        return Ask(() => Source.IsStreaming, span);
    }

    /// <summary>Reads a fact about the document's asides. The list is another instance once they have changed.</summary>
    internal T AskAsides<T>(Func<IReadOnlyList<ElementNode>, T> question)
    {
        HasLookedAhead = true;
        return Ask(() => question(Asides), at: null);
    }

    /// <summary>Says that a node's text outside code must be seen up to one of its descendants, or else to its end.</summary>
    internal void NeedProse(ParentNode node, MarkdownNode? upTo) =>
        _block.KeepWhole(NodeOffsets.First(node) ?? 0, upTo?.Span.Offset ?? NodeOffsets.Last(node) ?? int.MaxValue, sparesCode: true);

    /// <summary>Says that all of the top-level block must be seen at once.</summary>
    internal void NeedWholeBlock() => _block.KeepWhole(0, int.MaxValue);

    /// <summary>Keeps content of an included text for the document's end.</summary>
    internal void SetAside(List<ElementNode> asides)
    {
        (_block.PieceOf(default).Piece.IncludedAsides ??= []).AddRange(asides);
        HasIncludedAsides = true;
        _asides = null;
    }

    private void Report(Notice notice) => Notice.AddTo(_block.PieceOf(notice.Span).Piece.PluginNotices ??= [], notice, Options.Limits);

    /// <param name="question">Reads a fact that lies outside the block.</param>
    /// <param name="at">The node that needs it, or null if any node of the block may.</param>
    private T Ask<T>(Func<T> question, SourceSpan? at)
    {
        var answer = question();
        HasAsked = true;
        foreach (var piece in at is { } span ? [_block.PieceOf(span).Piece] : _block.Pieces)
            (piece.Questions ??= new(1)).Add(() => EqualityComparer<T>.Default.Equals(question(), answer));
        return answer;
    }

    private List<ElementNode> GatherAsides()
    {
        var asides = new List<ElementNode>();
        foreach (var piece in _pieces)
        {
            if (piece.Asides is { } own) asides.AddRange(own);
        }
        if (HasIncludedAsides) asides.AddRange(_pieces.Append(Whole).SelectMany(piece => piece?.IncludedAsides ?? []));
        return asides;
    }

    private IEnumerable<Nodes> BlocksAfter(SourceSpan span)
    {
        for (var i = DocumentPiece.IndexAt(_pieces, span.Offset ?? int.MaxValue) + 1; i < _pieces.Count; i++)
        {
            if (!_pieces[i].IsNested) yield return _pieces[i].Parsed.IsDefault ? _pieces[i].Nodes : _pieces[i].Parsed;
        }
    }
}
