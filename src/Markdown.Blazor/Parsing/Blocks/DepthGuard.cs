using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>Takes what lies past the depth limit as plain text, before another parser can open a container for it.</summary>
internal sealed class DepthGuard : BlockParser
{
    public override BlockState TryOpen(BlockProcessor processor)
    {
        var run = BlockRun.Of(processor);
        var depth = run.FragmentDepth ?? 0;
        for (var container = processor.CurrentContainer; container?.Parent is not null; container = container.Parent)
            depth += container.IsOpen ? 1 : 0;
        if (depth < run.Processor.Options.Limits.MaxDepth) return BlockState.None;

        processor.NewBlocks.Push(new PlainBlock(this, isTooDeep: true) { Span = new(processor.Start, processor.Line.End) });
        return BlockState.Continue;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        if (processor.IsBlankLine) return BlockState.BreakDiscard;
        block.UpdateSpanEnd(processor.Line.End);
        return BlockState.Continue;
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
