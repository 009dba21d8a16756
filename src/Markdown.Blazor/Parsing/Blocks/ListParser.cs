using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Lenient;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>Markdig's lists, mended for the blocks in an item that have fences of their own.</summary>
internal sealed class ListParser : ListBlockParser
{
    public ListParser(string moreBullets)
    {
        if (moreBullets.Length > 0) ItemParsers.Add(new BulletParser([.. moreBullets.Distinct()]));
    }

    public override BlockState TryOpen(BlockProcessor processor)
    {
        // Markdig lets only a list that starts at 1 interrupt an open paragraph.
        var mayFollowLabel = char.IsAsciiDigit(processor.CurrentChar)
            && BlockRun.Of(processor).Processor.Syntax.Allows(Leniency.NumbersUnderLabel);
        if (mayFollowLabel && ItemIndent.IsNumberUnderLabel(processor)) processor.Close(processor.CurrentBlock!);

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
        var syntax = BlockRun.Of(processor).Processor.Syntax;
        var width = item.ColumnWidth;
        if (syntax.Allows(Leniency.ListIndent | Leniency.FenceIndent) && ItemIndent.Takes(processor, item, syntax))
            item.ColumnWidth = processor.Indent;

        using var space = new MarkerSpace(processor);
        var state = base.TryContinue(processor, item);
        item.ColumnWidth = width;
        return state;
    }

    private static bool HoldsFencedContainer(ListItemBlock item, Block? innermost)
    {
        for (var block = innermost; block is not null && block != item; block = block.Parent)
        {
            if (block is IFencedContainer) return true;
        }
        return false;
    }

    private sealed class BulletParser : UnorderedListItemParser
    {
        public BulletParser(char[] bullets) => OpeningCharacters = bullets;
    }
}
