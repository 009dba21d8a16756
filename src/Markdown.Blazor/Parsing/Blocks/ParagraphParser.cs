using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>Paragraphs and underlined headings. Unlike Markdig's, it hands definitions to the run, in linear time.</summary>
internal sealed class ParagraphParser : ParagraphBlockParser
{
    /// <summary>Most paragraphs are one line, and Markdig would make room for four.</summary>
    public override BlockState TryOpen(BlockProcessor processor)
    {
        if (processor.IsBlankLine) return BlockState.None;
        processor.NewBlocks.Push(
            new ParagraphBlock(this) { Column = processor.Column, Span = new(processor.Start, processor.Line.End), Lines = new(1) });
        return BlockState.Continue;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        if (processor.IsBlankLine) return BlockState.BreakDiscard;
        var paragraph = (ParagraphBlock)block;
        if (paragraph.Parent!.IsOpen
            && !processor.IsCodeIndent
            && processor.CurrentChar is '=' or '-'
            && TryUnderline(processor, paragraph))
        {
            return BlockState.BreakDiscard;
        }

        block.UpdateSpanEnd(processor.Line.End);
        return BlockState.Continue;
    }

    public override bool Close(BlockProcessor processor, Block block) =>
        block is not ParagraphBlock paragraph || TakeDefinitions(BlockRun.Of(processor), paragraph);

    /// <summary>Returns whether any line is left.</summary>
    private static bool TakeDefinitions(BlockRun run, ParagraphBlock paragraph)
    {
        ref var lines = ref paragraph.Lines;
        if (lines.Count == 0 || run.FragmentDepth is not null || lines.Lines[0].Slice.CurrentChar != '[') return lines.Count > 0;

        var taken = LinkDefinitions.Read(LeafText.Of(paragraph, run.Source), run.Definitions, run.Processor.Syntax);
        if (taken == 0) return true;
        var rest = new StringLineGroup(Math.Max(1, lines.Count - taken));
        for (var i = taken; i < lines.Count; i++) rest.Add(ref lines.Lines[i]);
        lines = rest;
        if (lines.Count > 0) paragraph.Span.Start = LeafText.IndexOf(lines.Lines[0], run.Source);
        return lines.Count > 0;
    }

    private bool TryUnderline(BlockProcessor processor, ParagraphBlock paragraph)
    {
        var line = processor.Line.AsSpan();
        if (!line[line.RunLength()..].IsBlank() || !TakeDefinitions(BlockRun.Of(processor), paragraph)) return false;

        processor.Discard(paragraph);
        processor.NewBlocks.Push(new HeadingBlock(this)
        {
            Level = line[0] == '=' ? 1 : 2,
            IsSetext = true,
            Lines = paragraph.Lines,
            Span = new(paragraph.Span.Start, processor.Line.End),
        });
        return true;
    }
}
