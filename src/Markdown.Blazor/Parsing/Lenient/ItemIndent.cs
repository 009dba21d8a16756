using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Lenient;

/// <summary>The lines that belong to a list item though their indent says otherwise.</summary>
internal static class ItemIndent
{
    private const int CodeIndent = 4, LeastStep = 2;

    /// <summary>Whether the item takes the line with all of its indent.</summary>
    public static bool Takes(BlockProcessor processor, ListItemBlock item, MarkdownSyntax syntax)
    {
        if (processor.IsBlankLine || item.ColumnWidth < 0) return false;

        var excess = processor.Indent - item.ColumnWidth;
        if (processor.CurrentBlock is FencedCodeBlock fence)
            return excess < 0 && syntax.Allows(Leniency.FenceIndent) && IsCodeOf(fence, item, processor);

        var isMisplaced = excess is < 0 or >= CodeIndent && processor.CurrentBlock is not (IVerbatimBlock or HtmlBlock or CodeBlock);
        return isMisplaced && syntax.Allows(Leniency.ListIndent) && IsSubItem(processor, item, excess, syntax);
    }

    /// <summary>Whether the line starts a numbered list under a paragraph that ends in a label.</summary>
    public static bool IsNumberUnderLabel(BlockProcessor processor)
    {
        var line = processor.Line.AsSpan();
        if (processor.CurrentBlock is not ParagraphBlock paragraph || processor.IsCodeIndent) return false;

        // A longer number is a year.
        var isItem = line.StartsWithListMarker(out var length) && length is > 1 and <= 4 && !line[length..].IsBlank();
        return isItem && (EndsInLabel(paragraph) || HasNextNumberBelow(processor, line[..(length - 1)]));
    }

    private static bool EndsInLabel(ParagraphBlock paragraph)
    {
        var last = paragraph.Lines.Count > 0 ? paragraph.Lines.Lines[paragraph.Lines.Count - 1].Slice.AsSpan() : default;
        return last.Trim(" \t") is [.., ':' or '：'] or ['*', .., '*'] or ['_', .., '_'];
    }

    private static bool HasNextNumberBelow(BlockProcessor processor, ReadOnlySpan<char> digits)
    {
        if (digits is "1" || !int.TryParse(digits, out var number)) return false;

        foreach (var below in new SyntaxLine(processor, null).Following)
        {
            var text = below.Text.TrimStart("> \t");
            return text.StartsWithListMarker(out var length) && int.TryParse(text[..(length - 1)], out var next) && next == number + 1;
        }

        return false;
    }

    private static bool IsSubItem(BlockProcessor processor, ListItemBlock item, int excess, MarkdownSyntax syntax)
    {
        var line = processor.Line.AsSpan();
        var length = 1;
        var isOwnBullet = line is [var first, ' ', ..] && syntax.Bullets.Contains(first);
        if (!isOwnBullet && !line.StartsWithListMarker(out length)) return false;

        var step = processor.Column - item.Column;
        var isBulletUnderNumber = length == 1 && step >= 0 && item.Parent is ListBlock { IsOrdered: true };
        if (step < LeastStep && !isBulletUnderNumber) return false;
        if (processor.NextContinue is ListBlock inner && inner.Column == processor.Column) return true;
        if (excess < 0 && step >= LeastStep) return !int.TryParse(line[..(length - 1)], out var number) || !IsNextNumber(number, item);

        // After a blank line these are indented code, and a list of its own unless the item is only a label.
        var followsText = processor.CurrentBlock is ParagraphBlock paragraph && paragraph.Parent == item;
        var followsLabel = excess < 0 && item is [ParagraphBlock label, BlankLineBlock] && EndsInLabel(label);
        if (!followsText && !followsLabel) return false;

        BlockRun.Of(processor).JoinedLine = processor.CurrentLineStartPosition;
        return true;
    }

    private static bool IsNextNumber(int number, ListItemBlock item) => number > 1 && number == item.Order + 1;

    /// <summary>CommonMark would end the item, and the fence with it, whose closer would then open another.</summary>
    private static bool IsCodeOf(FencedCodeBlock fence, ListItemBlock item, BlockProcessor processor)
    {
        for (var parent = fence.Parent; parent != item; parent = parent.Parent)
        {
            if (parent is not (ListBlock or ListItemBlock)) return false;
        }

        var line = processor.Line.AsSpan();
        var marker = FenceLookahead.MarkerOf(fence);
        if (line.StartsWith(marker)) return line[line.RunLength()..].IsBlank();

        var next = new FenceLookahead(BlockRun.Of(processor), marker, processor.Start).Next(deepest: null);
        var isLast = line.TrimEnd(" \t").EndsWith(marker);
        if (!isLast && next != NextMarker.Closer && (next != NextMarker.Unknown || line.StartsWithListMarker(out _))) return false;

        var state = FenceState.Of(fence);
        state.BodyColumn = Math.Min(processor.Column, state.BodyColumn ?? int.MaxValue);
        return true;
    }
}
