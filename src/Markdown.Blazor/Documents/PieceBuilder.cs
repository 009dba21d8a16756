using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Parsing.Seams;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Documents;

/// <summary>Makes pieces of chunks. A top-level block is one chunk, or several while a raw tag is open.</summary>
internal sealed class PieceBuilder(MarkdownProcessor processor, DefinitionTable definitions)
{
    private readonly BlockWalker _walker = new(processor, definitions);
    private List<SourceAnchor> _oldAnchors = [];
    private SeamRule _rule;

    /// <summary>The first piece of the block that is being built.</summary>
    private DocumentPiece? _first;
    private bool _mayHoldSecrets;

    /// <summary>The pieces so far, in order.</summary>
    public List<DocumentPiece> Built { get; } = [];

    public bool HasOpenTag => _first is not null;

    /// <summary>Whether a block got seams before it turned out that it must stay whole.</summary>
    public bool HasWrongSeams { get; private set; }

    /// <param name="run">The pass that the chunks come from.</param>
    /// <param name="rule">Where it may put seams.</param>
    /// <param name="oldAnchors">Those of the replaced pieces, from last to first. With them, unchanged nodes equal the old ones.</param>
    public void Begin(BlockRun run, SeamRule rule, List<SourceAnchor> oldAnchors)
    {
        _walker.Run = run;
        _walker.ForeignInlines = null;
        _rule = rule;
        _oldAnchors = oldAnchors;
        HasWrongSeams = false;
        Built.Clear();
    }

    public void Add(Chunk chunk, bool isLast)
    {
        var startsBlock = _first is null;
        if (startsBlock) Built.Add(_first = new(AnchorAt(chunk.Offset)) { IsNew = true });

        // Secrets are kept with the first piece, where each span that covers them can find them.
        _mayHoldSecrets |= chunk.Source != _walker.Run.Source;
        if (chunk.IsConcealed) (_first!.Anchor.Concealed ??= []).Add((chunk.Offset - _first.Start, chunk.Source.Text));

        var isLastRows = startsBlock && isLast && chunk.Blocks.Length == 1;
        if (chunk.Seams is not null && !_mayHoldSecrets && (isLastRows || !_rule.OnlyLastRows)) AddSeams(chunk.Seams);
        var readTo = _walker.Seams is null ? chunk.ReadTo : chunk.LastPieceReadTo;
        EndPiece(chunk.EndOffset, lookahead: readTo - chunk.End);

        foreach (var definition in chunk.Definitions) PieceAt(definition.Offset).Add(definition);
        _walker.Walk(chunk, _first!);
        if (isLast || _walker.Builder.Depth == 0) EndBlock();
    }

    private void AddSeams(List<Seam> seams)
    {
        foreach (var seam in seams)
        {
            if (seam.Offset == _first!.Start) continue;

            var end = seam.Skipped?.Start ?? seam.Offset;
            EndPiece(end, lookahead: seam.ReadTo - end);
            Built.Add(new(AnchorAt(seam.Offset)) { IsNested = true });
            seam.Piece = Built[^1];
            (_walker.Seams ??= new(_walker.Builder)).All.Add(seam);
        }
    }

    private void EndPiece(int end, int lookahead)
    {
        Built[^1].Length = end - Built[^1].Start;
        Built[^1].Lookahead = Math.Max(0, lookahead);
    }

    private ParsedPiece PieceAt(int offset) => (_walker.Seams is { } seams ? Seam.Before(seams.All, offset)?.Piece : null) ?? _first!;

    /// <summary>An old anchor may hold old secrets.</summary>
    private SourceAnchor AnchorAt(int offset)
    {
        while (_oldAnchors is [.., var old] && old.Offset <= offset)
        {
            _oldAnchors.RemoveAt(_oldAnchors.Count - 1);
            if (old.Offset == offset && processor.Syntax.Concealer is null) return old;
        }
        return new(offset);
    }

    private void EndBlock()
    {
        var first = _first!;
        _walker.Builder.Tags.EndOpenTags(isUnfinished: _walker.Run.IsStreaming);
        first.Nodes = _walker.Builder.Finish();
        if (_walker.Seams is { } seams)
        {
            first.Seams = seams.All;
            HasWrongSeams |= _mayHoldSecrets;
        }
        if (processor.Syntax.Concealer is { } concealer) ShowPlaceholders(first, concealer);

        _first = null;
        _walker.Seams = null;
        _mayHoldSecrets = false;
    }

    /// <summary>Placeholders come from the block's own secrets, or through a definition.</summary>
    private void ShowPlaceholders(DocumentPiece first, Concealer concealer)
    {
        if (first is { Anchor.Concealed: null, Lookups: null, Seams: null }) return;
        first.Nodes = Placeholders.Show(first.Nodes, concealer);
        for (var i = Built.Count - 1; i >= 0 && Built[i].Start >= first.Start; i--)
        {
            var asides = Built[i].Asides;
            for (var j = 0; j < asides?.Count; j++) asides[j] = (ElementNode)Placeholders.Show(asides[j], concealer);
        }
    }
}
