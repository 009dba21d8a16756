using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Lenient;
using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>
/// Markdig's code fences, except that a tab which starts a line of code stays a tab unless a container has used part of it.
/// </summary>
internal sealed class FenceParser : FencedCodeBlockParser
{
    private const int LongestGuess = 4096;
    private const Leniency FenceSlips = Leniency.NestedFences | Leniency.GluedFences | Leniency.FenceIndent;

    /// <summary>Adds a line to an open fence at the top level, if it cannot close that. It spares most code the block processor.</summary>
    /// <remarks>The processor takes the first line, so that its count of lines moves past the fence's opening.</remarks>
    public static bool TryAppend(BlockProcessor processor, ref StringSlice line)
    {
        if (processor.CurrentBlock is not FencedCodeBlock { IsOpen: true, IndentCount: 0, Parser: FenceParser, Parent: BlockRun } fence
            || fence.Lines.Count == 0
            || (line.AsSpan().TrimStart(' ') is [var first, ..] && first == fence.FencedChar))
        {
            return false;
        }

        var mayBeSlip = line.AsSpan().Contains(fence.FencedChar) && BlockRun.Of(processor).Processor.Syntax.Allows(FenceSlips);
        if (mayBeSlip) return false;

        fence.AppendLine(ref line, column: 0, processor.LineIndex, line.Start, trackTrivia: false);
        return true;
    }

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var line = processor.Line.AsSpan();
        var isTooDeep = processor.IsCodeIndent && line.StartsWith("```") && !line[line.RunLength()..].Contains('`');
        if (!isTooDeep || !BlockRun.Of(processor).Processor.Syntax.Allows(Leniency.FenceIndent)) return base.TryOpen(processor);

        var indent = processor.Indent;
        processor.RestartIndent();
        var state = base.TryOpen(processor);
        ((FencedCodeBlock)processor.NewBlocks.Peek()).IndentCount = indent;
        return state;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        var syntax = BlockRun.Of(processor).Processor.Syntax;
        var state = syntax.Allows(FenceSlips)
            ? ContinueLeniently(processor, (FencedCodeBlock)block, syntax)
            : base.TryContinue(processor, block);
        if (state != BlockState.Continue || processor.CurrentChar != '\t') return state;

        var column = 0;
        foreach (var c in processor.Line.Text.AsSpan(processor.CurrentLineStartPosition..processor.Start))
            column = c == '\t' ? CharHelper.AddTab(column) : column + 1;
        if (column != processor.Column) return state;
        ((LeafBlock)block).AppendLine(ref processor.Line, 0, processor.LineIndex, processor.CurrentLineStartPosition, trackTrivia: false);
        return BlockState.ContinueDiscard;
    }

    /// <summary>
    /// Makes room for the lines up to the next marker at once. It is only a guess, so it does not count as looking ahead.
    /// </summary>
    protected override FencedCodeBlock CreateFencedBlock(BlockProcessor processor)
    {
        var (block, text) = (base.CreateFencedBlock(processor), processor.Line.Text);
        var ahead = text.AsSpan(processor.Line.End + 1, Math.Min(LongestGuess, text.Length - processor.Line.End - 1));
        block.Lines = new(Math.Max(
            1, (ahead.IndexOf(processor.CurrentChar == '`' ? "```" : "~~~") is >= 0 and var end ? ahead[..end] : ahead).Count('\n')));
        return block;
    }

    private BlockState ContinueLeniently(BlockProcessor processor, FencedCodeBlock fence, MarkdownSyntax syntax)
    {
        var textColumn = processor.Column;
        BlockState state;
        if (syntax.Allows(Leniency.NestedFences) && NestedFences.ClosesInner(processor, fence))
        {
            processor.GoToColumn(processor.ColumnBeforeIndent + Math.Min(processor.Indent, fence.IndentCount));
            state = BlockState.Continue;
        }
        else state = FenceEnds.TryClose(processor, fence, syntax) ?? base.TryContinue(processor, fence);

        var isCode = state is BlockState.Continue or BlockState.Break;
        if (isCode && FenceState.Find(fence)?.BodyColumn is { } column) processor.GoToColumn(Math.Min(column, textColumn));
        return state;
    }
}
