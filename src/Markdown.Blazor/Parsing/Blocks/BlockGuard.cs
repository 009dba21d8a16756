using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>
/// Comes before all other parsers. It takes what lies past the depth limit as plain text, before one of them can open a container for
/// it. The other guards run from here, because each parser in the list costs every line some time.
/// </summary>
internal sealed class BlockGuard : BlockParser
{
    public override BlockState TryOpen(BlockProcessor processor)
    {
        var isInParagraph = processor.CurrentBlock is ParagraphBlock && !LazyLineGuard.TryEndParagraph(processor);
        if (IsTooDeep(processor))
        {
            processor.NewBlocks.Push(new PlainBlock(this, isTooDeep: true) { Span = new(processor.Start, processor.Line.End) });
            return BlockState.Continue;
        }

        if (processor.IsCodeIndent && !isInParagraph) HtmlIndentGuard.Apply(processor);
        return BlockState.None;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        if (processor.IsBlankLine) return BlockState.BreakDiscard;
        block.UpdateSpanEnd(processor.Line.End);
        return BlockState.Continue;
    }

    private static bool IsTooDeep(BlockProcessor processor)
    {
        var run = BlockRun.Of(processor);
        var depth = run.FragmentDepth ?? 0;
        for (var container = processor.CurrentContainer; container?.Parent is not null; container = container.Parent)
            depth += container.IsOpen ? 1 : 0;
        return depth >= run.Processor.Options.Limits.MaxDepth;
    }
}

/// <summary>Text that could not be parsed, and shows as typed.</summary>
internal sealed class PlainBlock(BlockParser? parser, bool isTooDeep) : LeafBlock(parser), ITreeBlock
{
    public void Build(BlockWalker walker)
    {
        var range = Lines.Count > 0 ? walker.TextOf(this) : new TextRange(walker.Source, Span.Start, Span.End + 1).Trim();
        var span = walker.SpanOf(range);
        walker.Report(isTooDeep ? Notice.TooDeep(span) : Notice.TooComplex(span));
        walker.AddPlain(range.Span.ToString(), span);
    }
}
