using Markdig.Syntax;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Parsing.Seams;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing;

/// <summary>Walks one chunk after another into nodes. Nothing after it sees a Markdig type.</summary>
internal sealed partial class BlockWalker
{
    private readonly DefinitionTable _definitions;

    /// <summary>Inline content can hold HTML, whose components hold inline content again.</summary>
    private readonly Stack<InlineScanner> _idleScanners = [];
    private ParsedPiece _firstPiece = null!, _currentPiece = null!;
    private Chunk _chunk = null!;
    private ParentNode? _owesLineEnd;

    public BlockWalker(MarkdownProcessor processor, DefinitionTable definitions)
    {
        (Processor, _definitions) = (processor, definitions);
        Builder = new(this);
    }

    public MarkdownProcessor Processor { get; }

    public TreeBuilder Builder { get; }

    /// <summary>The text that the current blocks were parsed from.</summary>
    public SourceText Source => _chunk.Source;

    /// <summary>The run that the current blocks came from, for a Markdig extension that keeps its state there.</summary>
    public BlockRun Run { get; set; } = null!;

    public Markdig.Parsers.InlineProcessor? ForeignInlines { get; set; }

    /// <summary>The seams in the top-level block that is being walked, if it has any.</summary>
    public SeamWatcher? Seams { get; set; }

    /// <param name="chunk">The blocks.</param>
    /// <param name="firstPiece">The first piece of the top-level block that they are part of.</param>
    public void Walk(Chunk chunk, ParsedPiece firstPiece)
    {
        _chunk = chunk;
        _firstPiece = _currentPiece = firstPiece;
        if (chunk.Warnings is { } warnings)
        {
            foreach (var (offset, code, message) in warnings) Report(SpanAt(offset, 0), code, message);
        }

        foreach (var block in chunk.Blocks) Walk(block, isTight: false);
    }

    public void Walk(Block block, bool isTight)
    {
        if (_owesLineEnd is not null && ReferenceEquals(_owesLineEnd, Builder.Parent)) Builder.AddText("\n", default);
        _owesLineEnd = null;
        var parent = Builder.Parent;
        Reach(block);
        if (CommonBlocks.IsCommon(block.GetType())) CommonBlocks.Build(this, block, isTight);
        else if (block is ITreeBlock own) own.Build(this);
        else Processor.Syntax.Foreign?.Build(block, this);
        if (_chunk.Seams is not null && block is LeafBlock leaf) Seams?.Leave(leaf, parent);
    }

    /// <summary>Is called before any node of a block is made.</summary>
    public void Reach(Block block)
    {
        if (_chunk.Seams is not null && block is not SkippedBlock) Seams?.Reach(block);
    }

    public void WalkChildren(ContainerBlock container, bool isTight = false)
    {
        for (var i = 0; i < container.Count; i++) Walk(container[i], isTight);
    }

    /// <summary>Adds a node around a container's blocks.</summary>
    public void Wrap(ParentNode node, ContainerBlock container, bool isTight = false)
    {
        Builder.Open(node);
        WalkChildren(container, isTight);
        Close(IsOpen(container));
    }

    public void Close(bool isUnfinished)
    {
        if (isUnfinished) Builder.Tags.EndOpenTags(isUnfinished: true);
        Builder.Close();
    }

    public ElementNode Element(HtmlTag tag, Construct construct, Block block) =>
        new(tag, construct, SpanOf(block)) { IsUnfinished = IsOpen(block) };

    public void AddInlines(TextRange range, LeafBlock? leaf, LeafEnd ending)
    {
        if (Seams is not null) _currentPiece = PieceAt(range.Source.OffsetOf(range.Start));
        var scanner = _idleScanners.TryPop(out var idle) ? idle : new(this);
        var depth = Builder.Depth;
        var problem = !scanner.Scan(range, leaf, ending) ? Notice.TooComplex(SpanOf(range))
            : scanner.Tokens.Count > 2 && depth + InlineEmitter.Depth(scanner.Tokens) > Processor.Options.Limits.MaxDepth * 5 / 4
                ? Notice.TooDeep(SpanOf(range))
            : null;
        if (problem is null) scanner.Emitter.Emit(Builder);
        else
        {
            Report(problem);
            Builder.AddText(range.Span.ToString(), problem.Span);
        }
        Builder.Tags.EndTagsFrom(depth, isUnfinished: ending != LeafEnd.Closed);
        _idleScanners.Push(scanner);
    }

    /// <summary>Adds Markdown that stands inside HTML: blocks if it has lines of its own, else running text.</summary>
    public void AddMarkdown(TextRange range, bool isOpen)
    {
        if (!range.Span.Contains('\n')) AddInlines(range, null, isOpen ? LeafEnd.Cut : LeafEnd.Closed);
        else WalkFragment(ReadFragment(LeafText.Dedent(range), isOpen));
    }

    public Chunk ReadFragment(SourceText text, bool isOpen) =>
        ChunkReader.ReadAll(new(Processor, text, isOpen) { FragmentDepth = Builder.Depth });

    public void WalkFragment(Chunk fragment)
    {
        var (outer, piece) = (_chunk, _currentPiece);
        Walk(fragment, _firstPiece);
        _chunk = outer;
        _currentPiece = piece;
    }

    /// <summary>Adds text that shows as typed, line breaks included.</summary>
    public void AddPlain(string text, SourceSpan span) => Builder.Add(new ElementNode(HtmlTag.P, Construct.Paragraph, span)
    {
        Attributes = [NodeAttribute.Trusted("class", "md-plain")],
        Children = [new TextNode(text) { Span = span }],
    });

    /// <summary>Keeps the words of two blocks apart where neither has an element around it.</summary>
    public void SeparateFromText()
    {
        if (Builder.EndsInText) Builder.AddText("\n", default);
    }

    /// <summary>Puts a line end before the next block, if there is one in the same element.</summary>
    public void OweLineEnd() => _owesLineEnd = Builder.Parent;

    /// <summary>Follows a component that had its lines to itself, which may well render as a word.</summary>
    public void EndLine()
    {
        if (Builder.Last is ComponentNode or ElementNode { Construct: Construct.RawHtml }) Builder.AddText("\n", default);
    }

    /// <summary>Keeps a node out of the flow, for a plugin to place at the document's end.</summary>
    public void SetAside(ElementNode node) => PieceAt(node.Span.Offset).Add(node);

    public Definition? Lookup(string key)
    {
        var definition = _definitions.Find(key);
        _currentPiece.AddLookup(key, definition?.Target);
        return definition;
    }

    public bool IsOpen(Block block) => _chunk.Open.Length > 0 && Array.IndexOf(_chunk.Open, block) >= 0;

    /// <summary>Whether a stream stops at this index of <see cref="Source"/>, give or take spaces.</summary>
    public bool IsCutAt(int index) =>
        _chunk.CutAt is { } cut && index <= cut && Source.Text.AsSpan(index, cut - index).IndexOfAnyExcept(' ', '\t') < 0;

    /// <summary>Whether a stream has nothing to show after this index of <see cref="Source"/> yet.</summary>
    public bool IsLastOfStream(int index) => _chunk.EndsStream && Source.Text.IndexOf('\n', index) < 0;

    public LeafEnd EndingOf(LeafBlock leaf)
    {
        if (leaf.Lines.Count == 0 || (_chunk.CutAt is null && _chunk.Open.Length == 0)) return LeafEnd.Closed;
        var end = leaf.Lines.Lines[leaf.Lines.Count - 1].Slice.End + 1;
        return IsCutAt(end) ? LeafEnd.Cut : IsOpen(leaf) ? LeafEnd.Open : LeafEnd.Closed;
    }

    public TextRange TextOf(LeafBlock leaf) => LeafText.Of(leaf, Source);
}
