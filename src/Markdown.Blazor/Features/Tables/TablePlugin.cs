using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Blocks;

namespace MarkdownBlazor.Features.Tables;

/// <summary>GFM's tables. A row is a line, and is cut into cells before any inline syntax is read, so nothing pairs across cells.</summary>
internal sealed class TablePlugin(bool hasRichCells) : MarkdownPlugin("tables", PluginStage.Parse, PluginScope.Element)
{
    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.AddBlock(new HeadParser(hasRichCells));
        syntax.AddBlock(new RowParser());
        syntax.HoldBackRules.Add(static line => line.Open is TableBlock
            ? !line.IsWhole && line.Processor.Syntax.MayJoinPrevious(line.Content)
            : line.Open is not IVerbatimBlock
                && line.Content is ['|', ..]
                && HoldBack.IsOnlyMarkers(line.Next)
                && !(line.IsWhole && HoldBack.IsOnlyMarkers(line.Content)));
    }

    private sealed class HeadParser : BlockParser
    {
        private readonly bool _hasRichCells;

        public HeadParser(bool hasRichCells) => (_hasRichCells, OpeningCharacters) = (hasRichCells, ['|', '-', ':']);

        public override BlockState TryOpen(BlockProcessor processor)
        {
            if (processor.IsCodeIndent || processor.CurrentBlock is not ParagraphBlock { Parent.IsOpen: true, Lines.Count: > 0 } paragraph
                || TableRow.ReadAlignments(processor.Line.AsSpan()) is not { } alignments)
            {
                return BlockState.None;
            }

            var header = paragraph.Lines.Lines[paragraph.Lines.Count - 1];
            if (TableRow.Split(header.Slice.AsSpan(), []).Count != alignments.Length) return BlockState.None;

            var start = LeafText.IndexOf(header, BlockRun.Of(processor).Source);
            paragraph.Lines.RemoveAt(paragraph.Lines.Count - 1);
            if (paragraph.Lines.Count > 0) paragraph.Span.End = paragraph.Lines.Lines[paragraph.Lines.Count - 1].Slice.End;
            var table = new TableBlock(this, alignments, _hasRichCells)
            {
                Lines = new StringLineGroup(4),
                Span = new(start, processor.Line.End),
            };
            table.Lines.Add(ref header);
            processor.NewBlocks.Push(table);
            return BlockState.Continue;
        }

        /// <summary>A line that starts with a pipe can be nothing but a row. Any other waits until no block has taken it.</summary>
        public override BlockState TryContinue(BlockProcessor processor, Block block)
        {
            if (processor.CurrentChar != '|' || processor.IsCodeIndent) return BlockState.None;
            block.UpdateSpanEnd(processor.Line.End);
            return BlockState.Continue;
        }
    }

    private sealed class RowParser : BlockParser
    {
        public override BlockState TryOpen(BlockProcessor processor)
        {
            if (processor.CurrentBlock is not TableBlock { Parent.IsOpen: true } table
                || IsCaption(processor.Line.AsSpan(), table, BlockRun.Of(processor).Processor.Syntax))
            {
                return BlockState.None;
            }

            table.AppendLine(
                ref processor.Line, processor.Column, processor.LineIndex, processor.CurrentLineStartPosition, trackTrivia: false);
            table.UpdateSpanEnd(processor.Line.End);
            table.IsOpen = true;
            return BlockState.BreakDiscard;
        }

        /// <summary>Where rows have no outer pipes, a line with a pipe is a row whatever it starts with.</summary>
        private static bool IsCaption(ReadOnlySpan<char> line, TableBlock table, MarkdownSyntax syntax) =>
            syntax.JoinsPrevious(line)
            && syntax.Options.Captions.External.TryGetValue("table", out var trigger)
            && !string.IsNullOrEmpty(trigger)
            && line.StartsWith(trigger)
            && (table.Lines.Lines[0].Slice.CurrentChar == '|' || !line.Contains('|'));
    }
}
