using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Blocks;

namespace MarkdownBlazor.Parsing.Rules;

/// <summary>Looks from a container at the blocks that are open inside it.</summary>
internal static class OpenBlocks
{
    private const int CodeIndent = 4;

    /// <summary>
    /// The blocks, outermost first, for which the current line could be a closing marker. It reaches only those that it continues.
    /// </summary>
    public static IEnumerable<Block> ReachedInside(Block? container, BlockProcessor processor)
    {
        if (container is null) yield break;

        var inward = new Stack<Block>();
        for (var block = processor.CurrentBlock; block is not null && block != container; block = block.Parent) inward.Push(block);

        var indent = Strip(processor.Indent, container);
        foreach (var block in inward)
        {
            if (indent < CodeIndent || block is FencedCodeBlock) yield return block;

            if (block is ListItemBlock item) indent -= Math.Abs(item.ColumnWidth);
            else if (block is IFencedContainer) indent = Strip(indent, block);
            else if (block is not ListBlock) yield break;

            if (indent < 0) yield break;
        }
    }

    private static int Strip(int indent, Block block) =>
        block is IFencedContainer fenced ? Math.Max(0, indent - fenced.ContentIndent) : indent;
}
