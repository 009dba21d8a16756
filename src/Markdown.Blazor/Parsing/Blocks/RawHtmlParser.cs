using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Parsing.Lenient;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>Markdig's HTML blocks, which leave components to <see cref="TagBlockParser"/> and prose to a paragraph.</summary>
internal sealed class RawHtmlParser : HtmlBlockParser
{
    private const int SearchedLines = 64;

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var line = processor.Line.AsSpan();
        if (AngledProse.IsInstruction(line, BlockRun.Of(processor).Processor)) return BlockState.None;
        if (TagScanner.NameOf(line) is { IsEmpty: false } name && TagBlockParser.HoldsMarkdown(name.ToString(), processor))
            return BlockState.None;

        var allowsWords = BlockRun.Of(processor).Processor.Syntax.Allows(Leniency.TagsAsWords);
        if (allowsWords && MarkdownInHtml.StartsSentence(processor)) return BlockState.None;

        var state = base.TryOpen(processor);
        if (state == BlockState.Continue) CutBeforeCall(processor, (HtmlBlock)processor.NewBlocks.Peek());
        return state;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        var allowsMarkdown = BlockRun.Of(processor).Processor.Syntax.Allows(Leniency.MarkdownAfterTag);
        if (allowsMarkdown && MarkdownInHtml.Ends((HtmlBlock)block, processor)) return BlockState.None;

        var state = base.TryContinue(processor, block);
        if (state == BlockState.Continue) CutBeforeCall(processor, (HtmlBlock)block);
        return state;
    }

    private static void CutBeforeCall(BlockProcessor processor, HtmlBlock block)
    {
        var holdsTags = block.Type is HtmlBlockType.InterruptingBlock or HtmlBlockType.NonInterruptingBlock;
        if (!holdsTags || LineCutter.FindCallInHtml(processor) is not { } call || EndsInComment(block)) return;

        LineCutter.Cut(processor, call, call);
        HtmlIndentGuard.MarkInHtml(processor, call);
        block.Span.End = processor.Line.End;
    }

    private static bool EndsInComment(HtmlBlock block)
    {
        for (var i = block.Lines.Count - 1; i >= Math.Max(0, block.Lines.Count - SearchedLines); i--)
        {
            var line = block.Lines.Lines[i].Slice.AsSpan();
            var opener = line.LastIndexOf("<!--");
            var closer = line.LastIndexOf("-->");
            if (opener >= 0 || closer >= 0) return opener > closer;
        }

        return false;
    }
}
