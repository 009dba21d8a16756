using Markdig.Syntax;
using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Parsing.Directives;
using MarkdownBlazor.Parsing.Rules;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Mask;

/// <summary>Finds the secrets of one chunk. Only the parser says what is code and what is a cell: a second reading could differ.</summary>
internal sealed class MarkdownMasks(Chunk chunk, MarkdownProcessor processor, string delimiter)
{
    /// <summary>These may start syntax that takes a backtick away from a code span, once more text has come.</summary>
    private const string Openers = "<[{$\\";

    private Survey Survey => field ??= Survey.Of(chunk, processor);

    /// <param name="unit">A stretch within which delimiters pair.</param>
    /// <param name="leaf">Its block, if it is one's.</param>
    public List<MaskRegion> Find(TextRange unit, LeafBlock? leaf)
    {
        var regions = new MaskRegions(delimiter);
        var mayBeDirective = leaf is null or LeafAdapter { Syntax: LeafDirective };
        var marks = MaskMarks.InMarkdown(unit.Span, delimiter, mayBeDirective ? processor : null);
        var isOpen = IsOpen(unit, leaf);
        var outsideCode = unit.Span.ContainsAny('`', '~') ? marks.FindAll(mark => !IsInCode(unit, mark)) : marks;

        if (outsideCode.Count < marks.Count && IsCodeInDoubt(unit, isOpen))
        {
            // Which marks pair is not known, so all between them is hidden.
            if (isOpen) regions.Found.Add(new(marks[0], unit.Span.Length, IsClosed: false));
            else if (marks.Count > 1) regions.Add(marks[0], marks[^1]);
            return regions.Found;
        }

        var strayBacktick = isOpen ? FindStray(unit, "`") : -1;
        var left = outsideCode;
        if (leaf is ILineWise)
        {
            // A cell's marks pair among themselves first. A secret may hold a pipe, so those that are left pair across cells.
            var cells = outsideCode.GroupBy(mark => Survey.IndexOf(Survey.Cells, OffsetOf(unit, mark))).ToList();
            left = regions.PairEach(unit.Span, cells);
            if (isOpen && cells is [.., var last]) regions.Pair(unit.Span, [.. last], isOpen, strayBacktick);
        }

        if (regions.Pair(unit.Span, left, isOpen, strayBacktick) is { } unclosed) ReportUnclosed(unit, unclosed);
        return regions.Found;
    }

    private static int OffsetOf(TextRange unit, int index) => unit.Source.OffsetOf(unit.Start + index);

    private bool IsInCode(TextRange unit, int index) => Survey.IndexOf(Survey.Code, OffsetOf(unit, index)) >= 0;

    private bool IsOpen(TextRange unit, LeafBlock? leaf)
    {
        if (!chunk.EndsStream) return false;

        var end = chunk.Start + OffsetOf(unit, unit.Span.Length - 1) + 1 - chunk.Offset;
        var rest = chunk.Source.Text.AsSpan(end);
        if (leaf is null) return rest is "" or "\n";
        return !rest.Contains('\n') || (leaf is not ILineWise && Array.IndexOf<Block>(chunk.Open, leaf) >= 0);
    }

    /// <summary>Whether a definition elsewhere, or text that is yet to come, could give the code spans other ends.</summary>
    private bool IsCodeInDoubt(TextRange unit, bool isOpen)
    {
        var mayBecomeRow = isOpen && unit.Span.Contains('|');
        if (mayBecomeRow || (isOpen && FindStray(unit, Openers) >= 0)) return true;

        var asksForLabel = Survey.Labels.Count > 0 && FindStray(unit, "[") >= 0;
        return asksForLabel && (FindStray(unit, "`") >= 0 || Survey.Labels.Exists(label => label.Contains('`')));
    }

    /// <summary>The index of the first of some characters that is not in code, or -1.</summary>
    private int FindStray(TextRange unit, string characters)
    {
        for (var at = 0; unit.Span[at..].IndexOfAny(characters) is >= 0 and var distance; at += distance + 1)
        {
            if (!IsInCode(unit, at + distance)) return at + distance;
        }

        return -1;
    }

    private void ReportUnclosed(TextRange unit, int mark)
    {
        var message = $"This {Notice.Quote(delimiter)} is never closed, so the text after it is not masked.";
        (chunk.Warnings ??= []).Add((OffsetOf(unit, mark), DiagnosticCodes.UnclosedMask, message));
    }
}
