using System.Globalization;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.Tables;

/// <summary>A table as one header row and body rows of the same length.</summary>
internal sealed class TableGrid
{
    /// <summary>A span's markers are written out, so without a bound a few cells could ask for millions.</summary>
    private const int PlacesPerCell = 16;

    private readonly bool _allowsSpans;
    private int _placesLeft;

    private TableGrid(bool allowsSpans, int places) => (_allowsSpans, _placesLeft) = (allowsSpans, places);

    public List<Place[]> Rows { get; } = [];

    public string?[] Alignments { get; private set; } = [];

    /// <summary>Returns null if a pipe table cannot have the table's shape.</summary>
    public static TableGrid? Of(ElementNode table, bool allowsSpans)
    {
        var groups = table.Children.RemoveAll(NodeText.IsBlank);
        if (groups is not ([ElementNode { Name: "thead" }]
            or [ElementNode { Name: "thead" }, ElementNode { Name: "tbody", Children.IsEmpty: false }]
            or [ElementNode { Name: "tbody" }]))
        {
            return null;
        }
        if (groups.Any(group => !((ElementNode)group).Attributes.IsEmpty)
            || (groups[0] is ElementNode { Name: "thead", Children.Length: not 1 }))
        {
            return null;
        }

        var grid = new TableGrid(allowsSpans, (PlacesPerCell * table.Size) + 100);
        int[] below = [];
        foreach (var row in groups.SelectMany(group => ((ElementNode)group).Children))
        {
            if (row is not ElementNode { Name: "tr", Attributes.IsEmpty: true } element || !grid.TryAdd(element, ref below)) return null;
        }

        return grid.Rows.Count > 0 && Array.TrueForAll(below, rows => rows == 0) ? grid : null;
    }

    /// <param name="row">The row.</param>
    /// <param name="below">For each column, the number of rows that a cell above still covers.</param>
    private bool TryAdd(ElementNode row, ref int[] below)
    {
        var (isHeader, places, alignments) = (Rows.Count == 0, new List<Place>(), new List<string?>());
        foreach (var child in row.Children)
        {
            SkipCovered(places, below);
            if (child is not ElementNode cell
                || cell.Name != (isHeader ? "th" : "td")
                || !cell.Attributes.Except("align", "colspan", "rowspan").IsEmpty)
            {
                return false;
            }
            var (columns, rows, align) = (SpanOf(cell, "colspan"), SpanOf(cell, "rowspan"), cell.GetAttribute("align"));
            if (columns == 0 || rows == 0 || (_placesLeft -= columns) < 0 || align is not (null or "left" or "center" or "right"))
                return false;
            if (isHeader
                ? rows > 1
                : places.Count + columns > below.Length
                    || below.AsSpan(places.Count, columns).ContainsAnyExcept(0)
                    || (align is not null && align != Alignments[places.Count]))
            {
                return false;
            }

            if (!isHeader) below.AsSpan(places.Count, columns).Fill(rows - 1);
            places.Add(new(cell.Children, null));
            places.AddRange(Enumerable.Repeat(new Place([], "<"), columns - 1));
            alignments.AddRange(Enumerable.Repeat(align, columns));
        }

        SkipCovered(places, below);
        if (isHeader) (Alignments, below) = ([.. alignments], new int[places.Count]);
        Rows.Add([.. places]);
        return places.Count > 0 && places.Count == below.Length && _placesLeft >= 0;
    }

    private void SkipCovered(List<Place> places, int[] below)
    {
        for (; places.Count < below.Length && below[places.Count] > 0; _placesLeft--)
        {
            below[places.Count]--;
            places.Add(new([], "^"));
        }
    }

    /// <summary>Returns 0 for a span that markers cannot say.</summary>
    private int SpanOf(ElementNode cell, string name) => cell.GetAttribute(name) is not { } value ? 1
        : int.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out var count) && (count == 1 || _allowsSpans) ? count : 0;

    /// <summary>A cell's content, or the marker that joins the place to a neighbour.</summary>
    public readonly record struct Place(Nodes Content, string? Marker);
}
