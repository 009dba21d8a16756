using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>Reads a whole text as one paragraph, for a view that has no blocks.</summary>
internal sealed class InlineOnlyParser : BlockParser
{
    public static BlockParserList Parsers { get; } = new([new InlineOnlyParser()]);

    public override BlockState TryOpen(BlockProcessor processor)
    {
        processor.NewBlocks.Push(new Line(this) { Span = new(processor.Start, processor.Line.End) });
        return BlockState.Continue;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block) =>
        processor.IsBlankLine ? BlockState.ContinueDiscard : BlockState.Continue;

    private sealed class Line(BlockParser parser) : LeafBlock(parser), ITreeBlock
    {
        public void Build(BlockWalker walker)
        {
            walker.Builder.Open(new ElementNode(HtmlTag.P));
            walker.AddInlines(walker.TextOf(this).Trim(), null, walker.EndingOf(this));
            walker.Builder.Close();
        }
    }
}
