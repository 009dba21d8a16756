using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>
/// The state of one pass of the block parsers. It is Markdig's document, which is the one object that they all can reach.
/// </summary>
internal sealed class BlockRun(MarkdownProcessor processor, SourceText source, bool isStreaming) : MarkdownDocument
{
    public MarkdownProcessor Processor => processor;

    public SourceText Source => source;

    public string Text => source.Text;

    /// <summary>Whether more text may follow the end of <see cref="Text"/>.</summary>
    public bool IsStreaming => isStreaming;

    /// <summary>Whether the pass only serves to find secrets.</summary>
    public bool IsFindingSecrets { get; init; }

    /// <summary>For text inside a cell or inside HTML, the depth at which it stands. Such text defines nothing for the document.</summary>
    public int? FragmentDepth { get; init; }

    public List<Definition> Definitions { get; } = [];

    /// <summary>The end of the text that a parser has looked at ahead of its line.</summary>
    public int ReadTo { get; private set; }

    /// <summary>The containers that end with the current line.</summary>
    public List<Block> Closing { get; } = [];

    /// <summary>The start of the last line for which a rule looked at the paragraph above. No new parse can begin there.</summary>
    public int JoinedLine { get; set; } = -1;

    public static BlockRun Of(BlockProcessor processor) => (BlockRun)processor.Document;

    /// <summary>Notes that a decision rests on text up to this index. Past the end means that it rests on there being no more.</summary>
    public void LookedAt(int index) => ReadTo = Math.Max(ReadTo, index);
}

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

/// <summary>A leaf whose lines are not Markdown.</summary>
internal interface IVerbatimBlock;
