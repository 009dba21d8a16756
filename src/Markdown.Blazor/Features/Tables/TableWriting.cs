using System.Globalization;
using System.Text;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;
using MarkdownBlazor.Writing.Markdown.Blocks;
using MarkdownBlazor.Writing.Markdown.Escaping;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Features.Tables;

/// <summary>Writes pipe tables.</summary>
internal sealed class TableWriting(bool hasRichCells, bool hasSpans)
{
    /// <summary>Columns are lined up only while a row still fits an editor. It also bounds what padding adds.</summary>
    private const int WidestPadded = 120;

    /// <summary>What a tag in a cell cannot stand for.</summary>
    private static readonly ConstructSet NeedsLines =
        ConstructSet.Of(Construct.Admonition, Construct.Math, Construct.Task, Construct.CodeBlock, Construct.Figure);

    public static void Configure(WritingRules rules, bool hasRichCells)
    {
        var writing = new TableWriting(hasRichCells, hasSpans: rules.Processor.Uses<TableSpanPlugin>());
        rules.Blocks.Add((element, flow) => element.Construct == Construct.Table ? writing.Plan(element, flow.Writer) : null);
        rules.LineMarkers.Add(static line => TableRow.ReadAlignments(line) is null ? 0 : 1);
        rules.Escapes.Add(writing.EscapeCell);
    }

    private BlockPlan? Plan(ElementNode table, MarkdownWriter writer)
    {
        if (TableGrid.Of(table, hasSpans) is not { } grid) return null;
        var rows = new List<string[]>();
        foreach (var row in grid.Rows)
        {
            // A formula's pipes are written bare. The row is then read whole, so that markers could pair across its cells.
            var isReadWhole = Array.Exists(row, cell => HoldsPipeInFormula(cell.Content));
            var cells = Array.ConvertAll(row, cell => cell.Marker ?? Cell(cell.Content, writer, isReadWhole));
            if (Array.IndexOf(cells, null) >= 0) return null;
            rows.Add(cells!);
        }

        var block = new BlockPlan(() => Write(rows, grid.Alignments, writer.Output)) { InterruptsText = false, TakesNextLine = true };
        return BlockPlanner.Attach(block, table, writer);
    }

    private static bool HoldsPipeInFormula(Nodes content) =>
        content.Find(ConstructSet.Of(Construct.InlineMath, Construct.Math)).Exists(formula => NodeText.Of(formula.Children).Contains('|'));

    private string? Cell(Nodes content, MarkdownWriter writer, bool isReadWhole)
    {
        var text = Rich(content, writer) ?? Plain(content, writer, isReadWhole);
        return text is null ? null : CellPipes.Escape(text, writer.Rules.Processor.Syntax);
    }

    private string? Plain(Nodes content, MarkdownWriter writer, bool isReadWhole)
    {
        var needsLines = content.Hold(NeedsLines) || writer.Tree.HoldsSpelled(content, asBlock: true);
        if (needsLines && writer.Rules.Html) return null;
        return writer.Inlines(content, new(InlineHost.Cell) { MayOpenFence = hasRichCells, IsContinued = isReadWhole }).Text;
    }

    /// <summary>Blocks with <c>&lt;br&gt;</c> for their line ends, or null if they would not be read back as such.</summary>
    private string? Rich(Nodes content, MarkdownWriter writer)
    {
        if (!hasRichCells || content.Hold(Construct.Table) || !content.Any(node => MakesCellRich(node, writer))) return null;
        if (content.Any(node => CallSyntax.IsPhrasing(node) && !NodeText.IsBlank(node))) return null;

        var lines = writer.CellLines(content).TrimEnd('\n').Split('\n');
        var isMisread = lines.Any(line =>
            line.EndsWith('\\')
            || (CellLine.KindOf(line.AsSpan().Trim()) == CellLineKind.Sign && !content.Hold(Construct.CodeBlock))
            || line.Contains("<br", StringComparison.OrdinalIgnoreCase)
            || line.TrimStart(' ').IndexOf("```", StringComparison.Ordinal) > 0);

        // A block that fell back on HTML, or that is only its marker, does not count.
        var hasBlock = !lines.Any(line => line is ['<', ..] && TagLines.OpensBlock(line))
            && lines.Any(line => line is ['>', ..] or ['`', '`', '`', ..] or ['~', '~', '~', ..]
                || (line is ['#', ..] && line.Contains(' '))
                || line.AsSpan().StartsWithListMarker(out _));
        return isMisread || !hasBlock ? null : string.Join("<br>", lines) + (lines.Length == 1 ? "<br>" : "");
    }

    private static bool MakesCellRich(MarkdownNode node, MarkdownWriter writer) => node is ElementNode block && block.Construct switch
    {
        Construct.List or Construct.BlockQuote or Construct.Heading or Construct.CodeBlock => true,
        Construct.Figure => block.Children is [var subject, ..] && MakesCellRich(subject, writer),
        _ => writer.Tree.SpellingOf(block) is { Spelling.IsQuote: true },
    };

    private static void Write(List<string[]> rows, string?[] alignments, LineWriter output)
    {
        var widths = alignments.Select((_, column) => Math.Max(3, rows.Max(row => row[column].Length))).ToArray();
        var isPadded = widths.Sum(width => width + 3L) < WidestPadded;
        rows.Insert(1, [.. alignments.Select((align, column) =>
            (align is "left" or "center" ? ':' : '-')
            + new string('-', isPadded ? widths[column] - 2 : 1)
            + (align is "right" or "center" ? ':' : '-'))]);

        foreach (var row in rows)
        {
            var line = new StringBuilder("|");
            for (var column = 0; column < row.Length; column++)
            {
                var width = isPadded ? widths[column] : 0;
                line.Append(
                    CultureInfo.InvariantCulture,
                    $" {(alignments[column] == "right" ? row[column].PadLeft(width) : row[column].PadRight(width))} |");
            }

            output.Write(line.ToString());
        }
    }

    /// <summary>A cell's breaks count as line ends, but only if it has one.</summary>
    private void EscapeCell(TextEscaper text)
    {
        if (text.Place.Host != InlineHost.Cell) return;
        if (hasSpans && text.Text is "<" or "^") text.Escape(0);
        if (!hasRichCells) return;

        var (starts, at) = (new List<int> { 0 }, 0);
        foreach (var piece in text.Pieces)
        {
            if (piece.Kind == PieceKind.Tag && TagScanner.NameOf(piece.Text) is "br") starts.Add(at + piece.Text.IndexOf('>') + 1);
            at += piece.Text.Length;
        }

        for (var i = 0; i < starts.Count && starts.Count > 1; i++)
        {
            var end = i + 1 < starts.Count ? text.Text.LastIndexOf('<', starts[i + 1] - 1) : text.Text.Length;
            var line = text.Text.AsSpan(starts[i]..end).TrimStart(' ');
            if (LineStartEscapes.MarkerIn(line, text.Rules) is var (marker, length) && (line.Length > 1 || line is ">"))
                text.Escape(end - line.Length + marker, length);
        }
    }
}
