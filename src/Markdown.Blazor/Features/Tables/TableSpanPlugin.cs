using System.Globalization;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Tables;

/// <summary>Joins a cell that is only <c>&lt;</c> to its left neighbour, and one that is only <c>^</c> to the cell above.</summary>
internal sealed class TableSpanPlugin() : MarkdownPlugin("table-spans", PluginStage.Normalize, PluginScope.Node)
{
    internal override ConstructSet? Subjects => Construct.Table;

    public override Nodes Transform(Nodes nodes, PluginContext context) => nodes.Rewrite<ElementNode>(Construct.Table, table =>
    {
        context.NeedWhole(table);
        return [table with { Children = [.. table.Children.Select(child => child is ElementNode group ? Join(group, context) : child)] }];
    });

    /// <summary>A span never leaves its row group, and always covers a rectangle. A marker that would break that stays as text.</summary>
    private static ElementNode Join(ElementNode group, PluginContext context)
    {
        var (rows, above) = (new List<(ElementNode Row, List<Cell> Cells)>(), new Dictionary<int, Cell>());
        foreach (var row in group.Children.OfType<ElementNode>())
        {
            var (cells, owners) = (new List<Cell>(), new Dictionary<int, Cell>());
            var markers = row.Children.Select(cell => cell.Span.Length == 1 ? context.GetSource(cell.Span) : "").ToArray();
            for (var column = 0; column < markers.Length; column++)
            {
                if (markers[column] == "^"
                    && above.GetValueOrDefault(column) is { } tall
                    && markers.Skip(column).Take(tall.Columns).All(marker => marker is "^" or "<"))
                {
                    (owners[column], tall.Rows) = (tall, tall.Rows + 1);
                    column += tall.Columns - 1;
                }
                else if (markers[column] == "<" && cells is [.., var wide] && wide.First + wide.Columns == column) wide.Columns++;
                else cells.Add(owners[column] = new((ElementNode)row.Children[column], column));
            }
            rows.Add((row, cells));
            above = owners;
        }
        return group with { Children = [.. rows.Select(row => row.Row with { Children = [.. row.Cells.Select(cell => cell.ToNode())] })] };
    }

    private sealed class Cell(ElementNode node, int first)
    {
        public int First => first;

        public int Columns { get; set; } = 1;

        public int Rows { get; set; } = 1;

        public ElementNode ToNode() => With(With(node, "colspan", Columns), "rowspan", Rows);

        private static ElementNode With(ElementNode cell, string name, int count) =>
            count == 1 ? cell : cell.WithAttribute(name, count.ToString(CultureInfo.InvariantCulture));
    }
}
