using System.Globalization;
using AngleSharp.Dom;

namespace MarkdownBlazor.Import;

/// <summary>Converts tables of data. A table that only lays out a page or a mail gives its content.</summary>
internal static class Tables
{
    public static IEnumerable<MarkdownNode> Convert(IElement table, HtmlConverter converter)
    {
        var parts = table.ChildElements();
        var rows = parts.OrderBy(part => part.LocalName switch { "thead" => 0, "tfoot" => 2, _ => 1 }).Where(part => !Clutter.Is(part))
            .SelectMany(part =>
                part.LocalName == "tr" ? [part] : part.ChildElements().Where(row => row.LocalName == "tr" && !Clutter.Is(row)))
            .Select(row => row.ChildElements().Where(cell => cell.LocalName is "td" or "th" && !Clutter.Is(cell))
                .Select(cell => new Cell(converter.OriginalOf(cell), Flow.Blocks(converter.Children(cell)))).ToList())
            .Where(row => row.Count > 0).ToList();
        var caption = Flow.Line(converter.Convert(parts.Where(part => part.LocalName == "caption")));
        if (!HoldsData(converter.OriginalOf(table), rows))
            return [.. caption, Flow.Boundary, .. rows.SelectMany(row => row).SelectMany(cell => cell.Blocks)];

        var converted = Build(rows);
        return [caption.IsEmpty ? converted : Shapes.Figure(converted, caption)];
    }

    private static bool HoldsData(IElement table, List<List<Cell>> rows)
    {
        var cells = rows.SelectMany(row => row).ToList();
        if (table.GetAttribute("role") is "presentation" or "none" || cells.TrueForAll(cell => cell.Blocks.IsEmpty)) return false;

        // Filling up the short rows of a very ragged table would multiply its size.
        var width = rows.Max(row => row.Count);
        if ((long)width * rows.Count > 100 + (cells.Count * 8L)) return false;
        if (cells.Exists(cell => cell.Blocks.Descendants().Any(node => node is ElementNode { Construct: Construct.Table }))) return false;
        return cells.Exists(cell => cell.IsHeader)
            || (width > 1
                && rows.Count > 1
                && !cells.Exists(cell =>
                    cell.Element.Find(element => element.LocalName == "table" || Headings.IsHeading(element)) is not null));
    }

    private static ElementNode Build(List<List<Cell>> rows)
    {
        var hasSpans = rows.Exists(row => row.Exists(cell => cell.Span("colspan") is not null || cell.Span("rowspan") is not null));
        var width = rows.Max(row => row.Count);
        var hasHeader = rows[0].TrueForAll(cell => cell.IsHeader || cell.Blocks.IsEmpty || cell.IsBold)
            && rows[0].Exists(cell => !cell.Blocks.IsEmpty || cell.IsHeader);
        var body = rows[(hasHeader ? 1 : 0)..];

        // Markdown aligns whole columns, and needs a header even where the page has none.
        var alignments = Enumerable.Range(0, width)
            .Select(column => hasSpans
                ? null
                : rows.Take(2).Select(row => row.ElementAtOrDefault(column)?.Alignment).FirstOrDefault(side => side is not null))
            .ToList();
        var head = hasHeader || !hasSpans ? Shapes.Element("thead", Construct.None, Row(hasHeader ? rows[0] : [], "th")) : null;
        var rest = body.Count > 0 ? Shapes.Element("tbody", Construct.None, [.. body.Select(row => Row(row, "td"))]) : null;
        return Shapes.Element("table", Construct.Table, [.. new[] { head, rest }.OfType<MarkdownNode>()]);

        ElementNode Row(List<Cell> cells, string name) =>
            Shapes.Element("tr", Construct.TableRow, [.. Enumerable.Range(0, hasSpans ? cells.Count : width).Select(column =>
            {
                var cell = cells.ElementAtOrDefault(column);
                return Shapes.Element(name, Construct.TableCell, cell?.Content(name) ?? [])
                    .With("align", alignments[column])
                    .With("colspan", cell?.Span("colspan"))
                    .With("rowspan", cell?.Span("rowspan"));
            })]);
    }

    private sealed record Cell(IElement Element, Nodes Blocks)
    {
        public bool IsHeader => Element.LocalName == "th" || Element.ParentElement?.ParentElement?.LocalName == "thead";

        public bool IsBold =>
            Blocks is [ElementNode { Construct: Construct.Paragraph, Children: [ElementNode { Construct: Construct.Strong }] }];

        public string? Alignment =>
            (Element.Style("text-align") ?? Element.GetAttribute("align")?.ToLowerInvariant()) is ("left" or "center" or "right")
                and var side
                ? side
                : null;

        public string? Span(string name) =>
            Element.Number(name) is > 1 and <= 1000 and var span ? span.ToString(CultureInfo.InvariantCulture) : null;

        /// <summary>Paragraphs become lines. A header cell below the first row stays bold.</summary>
        public Nodes Content(string name)
        {
            if (!Blocks.All(block => block is ElementNode { Construct: Construct.Paragraph })) return Blocks;
            var lines = Inlines.Line(Blocks.SelectMany(block => ((ElementNode)block).Children.Add(Shapes.Break)));
            if (name == "th") return IsBold ? ((ElementNode)lines[0]).Children : lines;
            return IsHeader
                ? [.. Inlines.Wrap(Formatting.Strong, lines.Rewrite<ElementNode>(Construct.Strong, strong => strong.Children))]
                : lines;
        }
    }
}
