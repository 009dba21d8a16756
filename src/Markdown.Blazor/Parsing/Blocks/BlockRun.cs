using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>
/// The state of one pass of the block parsers. It is Markdig's document, which is the one object that they all can reach.
/// </summary>
internal sealed class BlockRun(MarkdownProcessor processor, SourceText source, bool isStreaming) : MarkdownDocument
{
    private int _lineReadTo;

    public MarkdownProcessor Processor => processor;

    public SourceText Source => source;

    public string Text => source.Text;

    /// <summary>Whether more text may follow the end of <see cref="Text"/>.</summary>
    public bool IsStreaming => isStreaming;

    /// <summary>Whether the pass only serves to find secrets.</summary>
    public bool IsFindingSecrets { get; init; }

    /// <summary>For text inside a cell or inside HTML, the depth at which it stands. Such text defines nothing for the document.</summary>
    public int? FragmentDepth { get; init; }

    /// <summary>The section that the document starts with, if its start tag is missing.</summary>
    public ImpliedSection? ImpliedSection { get; init; }

    public List<Definition> Definitions { get; } = [];

    /// <summary>The end of the text that a parser has looked at ahead of its line.</summary>
    public int ReadTo { get; private set; }

    /// <summary>The same for the lines from the last seam on.</summary>
    public int PieceReadTo { get; private set; }

    /// <summary>How a tag has cut the current line short, if one has.</summary>
    public LineCut? Cut { get; set; }

    /// <summary>
    /// The number of cuts that came before the current line in the text's own line. After one, no container has a marker.
    /// </summary>
    public int CutsBefore { get; set; }

    /// <summary>Where each component's next end tag stands, or -1, so that many start tags do not search the same text.</summary>
    public Dictionary<string, int> NextEndTags => field ??= [];

    /// <summary>The start of the last line for which a rule looked at the paragraph above. No new parse can begin there.</summary>
    public int JoinedLine { get; set; } = -1;

    public static BlockRun Of(BlockProcessor processor) => (BlockRun)processor.Document;

    /// <summary>Notes that a decision rests on text up to this index. Past the end means that it rests on there being no more.</summary>
    public void LookedAt(int index)
    {
        ReadTo = Math.Max(ReadTo, index);
        PieceReadTo = Math.Max(PieceReadTo, index);
        _lineReadTo = Math.Max(_lineReadTo, index);
    }

    public void BeginLine() => _lineReadTo = 0;

    /// <summary>The current line is a seam. What it has looked at counts for the pieces on both sides.</summary>
    public void BeginPiece() => PieceReadTo = _lineReadTo;

    /// <summary>Removes all blocks, and returns so many of the first.</summary>
    public Block[] TakeBlocks(int count)
    {
        var blocks = new Block[count];
        for (var i = 0; i < count; i++) blocks[i] = this[i];
        Clear();
        return blocks;
    }

    /// <summary>
    /// They are not in order: a footnote's is added as it opens, before the paragraph above it closes and gives up its own.
    /// </summary>
    public Definition[] TakeDefinitions(int before) => Definitions.Count == 0 ? [] : TakeBefore(before);

    private Definition[] TakeBefore(int before)
    {
        Definition[] taken = [.. Definitions.Where(definition => definition.Offset < before)];
        Definitions.RemoveAll(definition => definition.Offset < before);
        return taken;
    }
}

/// <summary>A line ends early, and its rest is read as a line of its own inside the containers that are still open.</summary>
/// <param name="Rest">The index at which the rest starts.</param>
/// <param name="Closes">The container that ends between the two.</param>
internal readonly record struct LineCut(int Rest, Block? Closes);

/// <summary>A block of the library's own, which knows how it joins the tree.</summary>
internal interface ITreeBlock
{
    void Build(BlockWalker walker);
}

/// <summary>A container that ends with a marker of its own. A paragraph in it never continues lazily.</summary>
internal interface IFencedContainer
{
    /// <summary>The columns that it strips from the lines inside it.</summary>
    int ContentIndent { get; }
}

/// <summary>A block that may belong with the one after it, and so is never parsed apart from that.</summary>
internal interface IJoinsNext;

/// <summary>A leaf in which no inline syntax reaches from one line to the next.</summary>
internal interface ILineWise;

/// <summary>A leaf that is a head and then rows, each of which builds the same without those before it.</summary>
internal interface IRowBlock
{
    /// <summary>The number of lines before the rows.</summary>
    int HeadLines { get; }

    /// <summary>The number of rows that were folded away, and so are not among its lines.</summary>
    int SkippedLines { get; set; }
}

/// <summary>A leaf whose lines are not Markdown.</summary>
internal interface IVerbatimBlock;
