using Markdig.Parsers;
using Markdig.Syntax;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>Takes the place of indented code: the lines lose their indent, and are read as any others.</summary>
internal sealed class IndentedBlocksParser : BlockParser
{
    public override BlockState TryOpen(BlockProcessor processor)
    {
        if (!processor.IsCodeIndent || processor.IsBlankLine || processor.CurrentBlock is ParagraphBlock) return BlockState.None;

        // A block that refused the line has passed its indent already, and Markdig throws if a new container leaves the position alone.
        var leftOver = processor.CurrentBlock is { IsOpen: false } ? 1 : 0;
        processor.NewBlocks.Push(new Indented(this, processor.Indent - leftOver) { Span = new(processor.Start, processor.Line.End) });
        if (leftOver > 0) processor.GoToColumn(processor.Column - leftOver);
        processor.RestartIndent();
        return BlockState.Continue;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        var isRestOfLine = BlockRun.Of(processor).CutsBefore > 0;
        if (!processor.IsBlankLine && !processor.IsCodeIndent && !isRestOfLine) return BlockState.None;
        if (!processor.IsBlankLine) block.UpdateSpanEnd(processor.Line.End);

        processor.GoToColumn(processor.ColumnBeforeIndent + Math.Min(((Indented)block).ContentIndent, processor.Indent));
        return BlockState.Continue;
    }

    private sealed class Indented(BlockParser parser, int indent) : ContainerBlock(parser), ITreeBlock, IFencedContainer
    {
        public int ContentIndent => indent;

        public void Build(BlockWalker walker) => walker.WalkChildren(this);
    }
}
