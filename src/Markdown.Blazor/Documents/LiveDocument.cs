using MarkdownBlazor.Parsing;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Security;
using MarkdownBlazor.Text;
using MarkdownBlazor.Text.Decoding;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Documents;

/// <summary>
/// A text that changes, and its nodes. The text is a list of pieces, each of which knows what it read from outside itself. An update
/// redoes the top-level blocks that hold a piece whose text or answers have changed, without the folds in them that hold none. The
/// result equals a fresh parse. It serves one thread.
/// </summary>
internal sealed class LiveDocument
{
    private readonly PieceList _pieces = new();
    private readonly TopNodes _nodes = new();
    private readonly SourcePreparer _preparer;
    private readonly Reparser _reparser;
    private readonly Transformer _transformer;
    private readonly MarkdownPlugin? _mainParser;
    private MarkdownTree? _tree;
    private bool _hasReleased;

    public LiveDocument(MarkdownProcessor processor)
    {
        Processor = processor;
        _preparer = new(processor);
        _reparser = new(processor, _pieces);
        _transformer = new(Source, _pieces, _reparser);
        _mainParser = Array.Find(processor.Plugins, plugin => plugin is { IsMain: true, Stage: PluginStage.Parse });
    }

    public MarkdownProcessor Processor { get; }

    /// <summary>How closely long blocks get seams. A document that is parsed once has none.</summary>
    public SeamSpacing? Spacing { get; init; }

    /// <summary>Whether the text, which is read as a stream, will not go on.</summary>
    public bool IsTruncated { get => _transformer.Context.IsTruncated; init => _transformer.Context.IsTruncated = value; }

    public PreparedSource Source => _preparer.Source;

    /// <summary>The top-level nodes. There may be folds among them and inside them.</summary>
    public ReadOnlySpan<MarkdownNode> Nodes => _nodes.Folded;

    /// <summary>Their number with the folds among them opened.</summary>
    public int NodeCount => _nodes.Count;

    /// <summary>The nodes after those, such as the footnotes. They are kept apart so that a growing text is always appended to.</summary>
    public Nodes Trailer => Processor.Chain.NeedsWholeDocument ? [] : _transformer.Trailer.Nodes;

    public IReadOnlyList<ElementNode> Asides => _transformer.Context.Asides;

    public MarkdownTree Tree => _tree ??= Snapshot([]);

    /// <summary>The diagnostics of the pieces that the last update made anew.</summary>
    public IEnumerable<MarkdownDiagnostic> FreshDiagnostics(bool withSource) =>
        _transformer.FreshNotices.Concat(withSource ? Source.Notices : [])
            .Take(Processor.Options.Limits.MaxDiagnostics)
            .Select(notice => new MarkdownDiagnostic(notice.Code, notice.Severity, GetPosition(notice.Span), notice.Message));

    /// <param name="text">The whole new text.</param>
    /// <param name="isStreaming">Whether more of it is to come.</param>
    /// <param name="refusal">A file that could not be read, in the text's place.</param>
    public ListChange Update(string text, bool isStreaming, DecodedSource? refusal = null)
    {
        var before = Source;
        var isRefused = refusal is not null || text.Length > Processor.Options.Limits.MaxLength;
        var edit = _preparer.Prepare(isRefused ? "" : text, isStreaming);
        if (isRefused) SourceProblems.Refuse(Source, refusal);
        _transformer.Context.Source = Source;

        if (_mainParser is null) Parse(edit, before);
        else ParseWith(_mainParser);

        var unchangedLength = ReferenceEquals(before.FrontMatter, Source.FrontMatter) ? edit.Start : 0;
        return Transform(unchangedLength, isTrailerStale: before.IsStreaming != isStreaming || before.Trailing != Source.Trailing);
    }

    /// <summary>Makes a tree of nodes that did not come from text.</summary>
    public MarkdownTree Adopt(
        Nodes nodes,
        IReadOnlyDictionary<string, object?>? frontMatter,
        FrontMatterFormat format,
        IEnumerable<MarkdownDiagnostic> diagnostics)
    {
        if (frontMatter is not null) Source.FrontMatter = FrontMatterValues.ToPlainMap(frontMatter);
        Source.FrontMatterFormat = format;
        SetParsed(StartOver(), nodes.IsDefault ? [] : nodes);
        Transform(unchangedLength: 0, isTrailerStale: true);
        return Snapshot([.. diagnostics]);
    }

    /// <summary>Holds stand-ins in the place of some top-level nodes. A block is parsed again if its own are needed after all.</summary>
    public void Release(int start, ReadOnlySpan<MarkdownNode> standIns, Predicate<MarkdownNode> mustKeep)
    {
        if (_mainParser is not null || Processor.Chain.NeedsWholeDocument || Nodes.Length != NodeCount) return;
        if (!Releasing.Apply(_pieces, _nodes, start, standIns, mustKeep)) return;
        _hasReleased = true;
        _tree = null;
    }

    /// <summary>Makes all nodes anew that were released.</summary>
    public void Restore()
    {
        if (!_hasReleased) return;
        _hasReleased = false;
        Releasing.Undo(_pieces, _reparser);
        Transform(Source.Text.Length, isTrailerStale: false);
    }

    /// <summary>Makes the spans of this document name a file, for another that includes it.</summary>
    public void MarkAsIncluded(string file)
    {
        var included = new IncludedText(file, Source.Text);
        foreach (var piece in _pieces.All) piece.Anchor.Included = included;
    }

    public SourcePosition GetPosition(SourceSpan span) => Source.GetPosition(span);

    public string GetSource(SourceSpan span) => Source.GetSource(span);

    private void Parse(TextEdit edit, PreparedSource before)
    {
        var rule = Spacing?.RuleFor(edit, before, Source) ?? default;
        _reparser.Update(Source, edit, rule);

        // A plugin of the scope Element sees a block without some of its rows only while that is growing.
        var mayHaveFoldedRows = !Processor.Chain.TakesAnyFolds && !rule.AllowsAny;
        if (mayHaveFoldedRows && _pieces[_pieces.Count - 1].IsNested) _reparser.RedoWhole(_pieces.Count - 1, _pieces.Count);
    }

    private void ParseWith(MarkdownPlugin main)
    {
        var piece = StartOver();
        var text = Source.Text[Source.BodyStart..];
        var concealer = Processor.Syntax.Concealer;
        if (concealer is not null)
        {
            text = concealer.ConcealPlain(text);
            piece.Anchor.Concealed = [(0, text)];
        }

        _transformer.Context.Begin(piece, 0);
        SetParsed(piece, main.Parse(text, _transformer.Context));
        if (concealer is not null) piece.Nodes = Placeholders.Show(piece.Nodes, concealer);
    }

    /// <summary>Makes the whole document one new piece.</summary>
    private DocumentPiece StartOver()
    {
        _pieces.Remove(0, _pieces.Count);
        _pieces.Insert(0, [new(new(Source.BodyStart)) { IsNew = true }]);
        return _pieces[0];
    }

    private void SetParsed(DocumentPiece piece, Nodes nodes)
    {
        var limits = Processor.Options.Limits;
        piece.Nodes = DepthLimit.Apply(nodes, limits, notice => piece.Add(notice, limits));
    }

    private ListChange Transform(int unchangedLength, bool isTrailerStale)
    {
        _tree = null;
        _transformer.RunBlocks(unchangedLength);
        _transformer.RunEnd(isTrailerStale);
        if (!Source.IsStreaming) _reparser.Rest();
        if (!Processor.Chain.NeedsWholeDocument) return _pieces.TakeChange(_nodes);
        return _nodes.Replace(0, Nodes.Length, _transformer.Whole!.Nodes.AsSpan());
    }

    private MarkdownTree Snapshot(ImmutableArray<MarkdownDiagnostic> given)
    {
        Restore();
        var anchors = new (SourceAnchor, int)[_pieces.Count];
        var notices = new List<Notice>(Source.Notices);
        var hasSeams = false;
        for (var i = 0; i < anchors.Length; i++)
        {
            var piece = _pieces[i];
            anchors[i] = (piece.Anchor, piece.Start);
            hasSeams |= piece.IsNested;
            if (piece.HasNotices) notices.AddRange(piece.Notices);
        }
        notices.AddRange(_transformer.Trailer.Notices.Concat(_transformer.Whole?.Notices ?? []));

        var source = new SourceSnapshot(Source, anchors);
        var body = hasSeams ? FoldNode.Expand(Nodes) : [.. Nodes];
        return new(Processor, body.AddRange(Trailer), source, DiagnosticList.Defer(given, notices, source, Processor.Options.Limits));
    }
}
