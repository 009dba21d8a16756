using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>
/// Ends a paragraph at a line outside its container that may not continue it lazily. It does so before the other parsers are
/// tried, because some of them leave a line alone while a paragraph is open.
/// </summary>
internal static class LazyLineGuard
{
    public static bool TryEndParagraph(BlockProcessor processor)
    {
        if (processor.CurrentBlock is not ParagraphBlock { Parent.IsOpen: false } paragraph || !Ends(paragraph, processor)) return false;

        processor.Close(paragraph);
        return true;
    }

    private static bool Ends(ParagraphBlock paragraph, BlockProcessor processor)
    {
        for (var container = paragraph.Parent; container is { IsOpen: false }; container = container.Parent)
        {
            if (container is IFencedContainer) return true;
        }

        // Markdig finds such a rule only after a quote or an item, and not after a footnote.
        var line = processor.Line.AsSpan();
        var isRule = !processor.IsCodeIndent && line.StartsWith("---") && line[line.RunLength()..].IsBlank();
        var syntax = BlockRun.Of(processor).Processor.Syntax;
        if (isRule || syntax.EndsList(line, paragraph)) return true;

        foreach (var ends in syntax.LazyLineEnders)
        {
            if (!processor.IsCodeIndent && ends(new(processor, null))) return true;
        }

        return false;
    }
}
