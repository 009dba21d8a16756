using Markdig.Syntax;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Seams;

/// <summary>What the search for seams keeps about a block while it is open.</summary>
internal sealed class OpenContainer(Block block, string text)
{
    private int? _opening;
    private int _gaps, _countedChildren;

    public Block Block => block;

    public int LastSeam { get; set; } = block.Span.Start;

    /// <summary>
    /// All that decides which later lines it takes, and what it strips from them. Only a fence's state changes after the opening.
    /// </summary>
    public int State =>
        HashCode.Combine(_opening ??= HashOpening(), (block as IFencedContainer)?.ContentIndent ?? 0, FenceState.HashOf(block));

    /// <summary>The number of children before the last that make a list loose.</summary>
    public int CountGaps()
    {
        if (block is not (ListBlock or ListItemBlock)) return 0;
        var children = (ContainerBlock)block;
        for (; _countedChildren < children.Count - 1; _countedChildren++)
        {
            var child = children[_countedChildren];
            if (child is BlankLineBlock || (child is ListItemBlock item && HasGap(item))) _gaps++;
        }
        return _gaps;
    }

    private static bool HasGap(ListItemBlock item)
    {
        for (var i = 0; i < item.Count; i++)
        {
            var isStartOfItem = i == 0 && item.Count > 1;
            if (item[i] is SkippedBlock { LoosensList: true } || (item[i] is BlankLineBlock && !isStartOfItem)) return true;
        }
        return false;
    }

    /// <summary>The first line of a list or a quote holds content, which may be edited without changing the container.</summary>
    private int HashOpening()
    {
        switch (block)
        {
            case ListBlock list: return HashCode.Combine(-1 - list.Column, (int)list.BulletType, (int)list.OrderedDelimiter);
            case ListItemBlock item: return HashCode.Combine(item.Column, item.ColumnWidth, item.Order);
            case QuoteBlock: return 3;
        }

        var start = text.LastIndexOf('\n', block.Span.Start) + 1;
        var end = text.LineEnd(block.Span.Start);
        for (var line = 1; line < (block as IRowBlock)?.HeadLines; line++) end = text.LineEnd(end + 1);
        return HashCode.Combine(block.GetType().GetHashCode(), block.Span.Start - start, string.GetHashCode(text.AsSpan(start..end)));
    }
}
