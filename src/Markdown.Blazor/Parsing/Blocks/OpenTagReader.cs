using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Html;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>Reads the lines of an open <see cref="TagBlock"/>: the rest of its start tag, its children's indent, and its end tag.</summary>
internal static class OpenTagReader
{
    public static BlockState Continue(BlockProcessor processor, TagBlock container)
    {
        if (processor.CurrentLineStartPosition < container.StartTagEnd) return SkipStartTag(processor, container);
        if (processor.IsBlankLine) return StripIndent(processor, container);

        container.UpdateSpanEnd(processor.Line.End);
        var inner = processor.CurrentBlock!;
        if (MayEnd(container, inner, processor) && TryEnd(processor, container)) return BlockState.BreakDiscard;

        if (BlockRun.Of(processor).CutsBefore == 0) container.ContentIndent = ChildIndent.Of(container, inner, processor.Indent);
        return StripIndent(processor, container);
    }

    public static BlockState SkipStartTag(BlockProcessor processor, TagBlock container)
    {
        while (processor.Start < container.StartTagEnd && !processor.IsBlankLine) processor.NextChar();
        container.UpdateSpanEnd(processor.Line.End);
        if (processor.Start < container.StartTagEnd) return BlockState.Continue;

        processor.ParseIndent();
        if (container.IsSelfClosing) End(processor, container, processor.Start, processor.Start);
        else TryEnd(processor, container);
        return BlockState.Continue;
    }

    /// <summary>
    /// No end tag counts in code, in another component's start tag, or while a component of the same name is open inside.
    /// </summary>
    private static bool MayEnd(TagBlock container, Block innermost, BlockProcessor processor)
    {
        if (!processor.Line.AsSpan().Contains("</", StringComparison.Ordinal)) return false;

        var isSection = TagKinds.IsSection(container.Name, BlockRun.Of(processor).Processor);
        if (innermost is FencedCodeBlock or IVerbatimBlock) return isSection && Sections.EndsInCode(processor, container, innermost);
        if (isSection) return true;
        if (innermost is TagBlock starting && starting.StartTagEnd > processor.Line.End) return false;

        for (Block? block = innermost; block is not null && block != container; block = block.Parent)
        {
            if (block is TagBlock inner && TagKinds.SameName(inner.Name, container.Name)) return false;
        }

        return true;
    }

    /// <summary>Cuts the line at the container's end tag, if it has one. Returns whether that leaves nothing of the line.</summary>
    private static bool TryEnd(BlockProcessor processor, TagBlock container)
    {
        if (TagsInText.FindEnd(processor.Line.AsSpan(), container.Name) is not var (start, end)) return false;

        container.EndTag = (processor.Start + start, processor.Start + end);
        End(processor, container, processor.Start + start, processor.Start + end);
        return start == 0;
    }

    private static void End(BlockProcessor processor, TagBlock container, int start, int end)
    {
        container.Span.End = Math.Max(container.StartTagEnd, end) - 1;
        LineCutter.Cut(processor, start, end, container);
    }

    private static BlockState StripIndent(BlockProcessor processor, TagBlock container)
    {
        processor.GoToColumn(processor.ColumnBeforeIndent + Math.Min(container.ContentIndent, processor.Indent));
        return BlockState.Continue;
    }
}
