using System.Globalization;
using System.Text;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Writing.Markdown.Blocks;

/// <summary>Pipe tables.</summary>
internal static class TableBlocks
{
    /// <summary>Columns are lined up only while a row still fits an editor. It also bounds what padding adds.</summary>
    private const int WidestPadded = 120;

    /// <summary>What a tag in a cell cannot stand for.</summary>
    private static readonly ConstructSet NeedsLines =
        ConstructSet.Of(Construct.Admonition, Construct.Math, Construct.Task, Construct.CodeBlock, Construct.Figure);

    public static BlockPlan? Plan(ElementNode table, MarkdownWriter writer)
    {
        if (!writer.Dialect.Tables || TableGrid.Of(table, writer.Dialect.TableSpans) is not { } grid) return null;
        var rows = new List<string[]>();
        foreach (var row in grid.Rows)
        {
            var cells = Array.ConvertAll(row, cell => cell.Marker ?? Cell(cell.Content, writer));
            if (Array.IndexOf(cells, null) >= 0) return null;
            rows.Add(cells!);
        }

        return new(() => Write(rows, grid.Alignments, writer.Output)) { InterruptsText = false, TakesNextLine = true };
    }

    private static string? Cell(Nodes content, MarkdownWriter writer)
    {
        var text = Rich(content, writer)
            ?? (content.Hold(NeedsLines) && writer.Dialect.Html ? null : writer.Inlines(content, new(InlineHost.Cell)).Text);
        return text?.Replace("|", "\\|", StringComparison.Ordinal);
    }

    /// <summary>Blocks with <c>&lt;br&gt;</c> for their line ends, or null if they would not be read back as such.</summary>
    private static string? Rich(Nodes content, MarkdownWriter writer)
    {
        if (!writer.Dialect.RichCells || content.Hold(Construct.Table) || !content.Any(node => MakesCellRich(node, writer.Dialect)))
            return null;
        if (content.Any(node => CallSyntax.IsPhrasing(node) && !NodeText.IsBlank(node))) return null;

        var lines = writer.CellLines(content).TrimEnd('\n').Split('\n');
        var isMisread = lines.Any(line =>
            line.EndsWith('\\')
            || line.Contains("<br", StringComparison.OrdinalIgnoreCase)
            || line.TrimStart(' ').IndexOf("```", StringComparison.Ordinal) > 0);

        // A block that fell back on HTML, or that is only its marker, does not count.
        var hasBlock = !lines.Any(line => line is ['<', ..] && TagLines.OpensBlock(line))
            && lines.Any(line => line is ['>', ..] or ['`', '`', '`', ..] or ['~', '~', '~', ..]
                || (line is ['#', ..] && line.Contains(' '))
                || line.AsSpan().StartsWithListMarker(out _));
        return isMisread || !hasBlock ? null : string.Join("<br>", lines) + (lines.Length == 1 ? "<br>" : "");
    }

    private static bool MakesCellRich(MarkdownNode node, Dialect dialect) => node is ElementNode block && block.Construct switch
    {
        Construct.List or Construct.BlockQuote or Construct.Heading or Construct.CodeBlock => true,
        Construct.Admonition => AdmonitionBlocks.IsAlert(block, dialect),
        Construct.Figure => block.Children is [var subject, ..] && MakesCellRich(subject, dialect),
        _ => false,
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
}
