using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Documents;
using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Tables;

/// <summary>A table as lines: the header, the delimiter row, and the rows.</summary>
internal sealed class TableBlock(BlockParser parser, string?[] alignments, bool hasRichCells)
    : LeafBlock(parser), ITreeBlock, IRowBlock, ILineWise
{
    /// <summary>Short rows are padded with cells, so without a bound a few kilobytes could ask for millions.</summary>
    private const int CellsPerCharacter = 8, FreeCells = 1_000;

    public int Columns => alignments.Length;

    public int HeadLines => 2;

    public void Build(BlockWalker walker)
    {
        var (builder, span, cells) = (walker.Builder, walker.SpanOf(this), (long)Columns * (Lines.Count - 1));
        if (cells > walker.Processor.Options.Limits.MaxTableCells || cells > FreeCells + ((long)CellsPerCharacter * span.Length))
        {
            walker.Report(
                span,
                DiagnosticCodes.TableTooLarge,
                "This table has more cells than Limits:MaxTableCells allows, or is nearly all missing cells. It shows as plain text.",
                DiagnosticSeverity.Error);
            walker.AddPlain(walker.TextOf(this).Span.ToString(), span);
            return;
        }

        var attributes = Array.ConvertAll(alignments, align => align is null ? ImmutableArray<NodeAttribute>.Empty : [new("align", align)]);
        var places = new List<(int, int)>(Columns);
        builder.Open(walker.Element(HtmlTag.Table, Construct.Table, this));
        builder.Open(new ElementNode(HtmlTag.Thead));
        BuildRow(walker, 0, HtmlTag.Th, attributes, places);
        builder.Close();
        if (Lines.Count > HeadLines)
        {
            builder.Open(new ElementNode(HtmlTag.Tbody));
            for (var i = HeadLines; i < Lines.Count; i++) BuildRow(walker, i, HtmlTag.Td, attributes, places);
            builder.Close();
        }
        builder.Close();
    }

    private void BuildRow(
        BlockWalker walker, int index, HtmlTag cellTag, ImmutableArray<NodeAttribute>[] attributes, List<(int Start, int End)> places)
    {
        var slice = Lines.Lines[index].Slice;
        var row = new TextRange(walker.Source, slice.Start, slice.End + 1);
        TableRow.Split(row.Span, places);
        if (places.Count > Columns && !row.Span[places[Columns].Start..].Trim("| \t").IsEmpty)
        {
            walker.Report(
                walker.SpanOf(row with { Start = row.Start + places[Columns].Start }),
                DiagnosticCodes.ExtraTableCells,
                "This row has more cells than the header, and the others are not shown. Write \\| for a pipe.");
        }

        walker.Builder.Open(new ElementNode(HtmlTag.Tr, Construct.TableRow, walker.SpanOf(row)));
        for (var column = 0; column < Columns; column++)
        {
            var cell = column < places.Count
                ? new TextRange(walker.Source, row.Start + places[column].Start, row.Start + places[column].End).Trim()
                : row with { Start = row.End };
            walker.Builder.Open(new ElementNode(cellTag, Construct.TableCell, walker.SpanOf(cell)) { Attributes = attributes[column] });
            var (text, isCut) = (TableRow.Unescape(cell), walker.IsCutAt(cell.End));
            if (!hasRichCells || !RichCell.TryBuild(walker, text, isCut))
                walker.AddInlines(text, null, isCut ? LeafEnd.Cut : LeafEnd.Closed);
            walker.Builder.Close();
        }
        walker.Builder.Close();
    }
}
