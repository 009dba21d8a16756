using Markdig.Parsers;

namespace MarkdownBlazor.Parsing.Rules;

/// <summary>Gives a line that no block has taken to the leaf that asked for it with <see cref="LineRole.Lazy"/>.</summary>
internal sealed class LazyLeafParser : BlockParser
{
    public override BlockState TryOpen(BlockProcessor processor)
    {
        if (processor.CurrentBlock is not LeafAdapter { WantsLazyLine: true, Parent.IsOpen: true } leaf) return BlockState.None;

        leaf.AddLine(processor);
        leaf.IsOpen = true;
        return BlockState.BreakDiscard;
    }
}
