using Markdig.Parsers;
using Markdig.Syntax;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>Markdig's lists, mended for the blocks in an item that have fences of their own.</summary>
internal sealed class ListParser : ListBlockParser
{
    public override BlockState TryOpen(BlockProcessor processor)
    {
        using var space = new MarkerSpace(processor);
        return base.TryOpen(processor);
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        if (block is not ListItemBlock item) return base.TryContinue(processor, block);
        if (BlockRun.Of(processor).CutsBefore > 0)
        {
            item.Parent!.IsOpen = true;
            item.UpdateSpanEnd(processor.Line.End);
            return BlockState.Continue;
        }
        var (contentColumn, innermost) = (processor.ColumnBeforeIndent + Math.Abs(item.ColumnWidth), processor.CurrentBlock);

        // A blank line inside a fenced container separates its blocks, not the list's items.
        var state = processor.IsBlankLine && HoldsFencedContainer(item, innermost)
            ? BlockState.Continue
            : ContinueItem(processor, item);

        // Markdig takes up to three spaces too many, which belong to the code or are its fence's own indent.
        if ((innermost is FencedCodeBlock || processor.CurrentChar is '`' or '~')
            && state == BlockState.Continue
            && processor.NewBlocks.Count == 0
            && processor.Column > contentColumn)
        {
            processor.GoToColumn(contentColumn);
        }
        return state;
    }

    private BlockState ContinueItem(BlockProcessor processor, ListItemBlock item)
    {
        using var space = new MarkerSpace(processor);
        return base.TryContinue(processor, item);
    }

    private static bool HoldsFencedContainer(ListItemBlock item, Block? innermost)
    {
        for (var block = innermost; block is not null && block != item; block = block.Parent)
        {
            if (block is IFencedContainer) return true;
        }
        return false;
    }
}
