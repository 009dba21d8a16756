using Markdig.Parsers;
using Markdig.Syntax;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>Markdig's quotes, except that the rest of a line that a tag has cut needs no marker of its own.</summary>
internal sealed class QuoteParser : QuoteBlockParser
{
    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        if (BlockRun.Of(processor).CutsBefore == 0) return base.TryContinue(processor, block);

        block.UpdateSpanEnd(processor.Line.End);
        return BlockState.Continue;
    }
}
