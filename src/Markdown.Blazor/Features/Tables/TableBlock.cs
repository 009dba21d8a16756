using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Tables;

/// <summary>A table as lines: the header, the delimiter row, and the rows.</summary>
internal sealed class TableBlock : SyntaxLeaf
{
    /// <summary>Short rows are padded with cells, so without a bound a few kilobytes could ask for millions.</summary>
    private const int CellsPerCharacter = 8, FreeCells = 1_000;

    private const int LinesOfHead = 2, CodeIndent = 4;

    private static readonly ElementNode Table = new("table") { Construct = Construct.Table };
    private static readonly ElementNode Head = new("thead"), Body = new("tbody");
    private static readonly ElementNode Row = new("tr") { Construct = Construct.TableRow };

    private readonly string?[] _alignments;
    private readonly bool _hasRichCells, _hasOuterPipes, _keepsAllText;
    private readonly MarkdownSyntax _syntax;

    public TableBlock(string?[] alignments, bool hasRichCells, bool hasOuterPipes, MarkdownSyntax syntax)
    {
        _alignments = alignments;
        _hasRichCells = hasRichCells;
        _hasOuterPipes = hasOuterPipes;
        _syntax = syntax;
        _keepsAllText = KeepsAllText(syntax.Options);
        HeadLines = LinesOfHead;
    }

    /// <summary>GFM cuts at every pipe, and drops the cells that are over.</summary>
    public static bool KeepsAllText(MarkdownOptions options) => options.Preset != MarkdownPreset.GitHub;

    /// <summary>A line that starts with a pipe can be nothing but a row. Any other waits until no block has taken it.</summary>
    public override LineRole Continue(SyntaxLine line)
    {
        line.Skip(0);
        if (line.Text is ['|', ..] && line.Indent < CodeIndent) return LineRole.Inside;
        return IsCaption(line.Text) ? LineRole.Outside : LineRole.Lazy;
    }

    public override void Build(NodeBuilder builder)
    {
        var lines = builder.Lines;
        if (IsTooLarge(lines.Count + builder.SkippedLines - 1, builder.Span.Length))
        {
            var message =
                "This table has more cells than Limits:MaxTableCells allows, or is nearly all missing cells. It shows as plain text.";
            builder.Report(builder.Span, DiagnosticCodes.TableTooLarge, message, DiagnosticSeverity.Error);
            builder.AddPlain();
            return;
        }

        var places = new List<(int, int)>(_alignments.Length);
        builder.Open(Table);
        builder.Open(Head);
        BuildRow(builder, lines[0], Cells("th"), places);
        builder.Close();
        if (lines.Count == LinesOfHead) return;

        var cells = Cells("td");
        builder.Open(Body);
        for (var i = LinesOfHead; i < lines.Count; i++) BuildRow(builder, lines[i], cells, places);
    }

    private bool IsTooLarge(int rows, int length)
    {
        var cells = (long)_alignments.Length * rows;
        return cells > _syntax.Options.Limits.MaxTableCells || cells > FreeCells + ((long)CellsPerCharacter * length);
    }

    /// <summary>Where rows have no outer pipes, a line with a pipe is a row whatever it starts with.</summary>
    private bool IsCaption(ReadOnlySpan<char> line)
    {
        if (!_syntax.JoinsPrevious(line) || !_syntax.Options.Captions.External.TryGetValue("table", out var trigger)) return false;
        return !string.IsNullOrEmpty(trigger) && line.StartsWith(trigger) && (_hasOuterPipes || !line.Contains('|'));
    }

    /// <summary>An empty cell for each column.</summary>
    private ElementNode[] Cells(string tag) => Array.ConvertAll(_alignments, align =>
        new ElementNode(tag) { Construct = Construct.TableCell, Attributes = align is null ? [] : [new("align", align)] });

    private void HandleExtraCells(NodeBuilder builder, SourceSlice row, List<(int Start, int End)> places)
    {
        var columns = _alignments.Length;
        var last = places.Count - 1;
        while (last >= columns && row.Text[places[last].Start..places[last].End].IsBlank()) last--;
        if (last < columns) return;

        if (_keepsAllText) places[columns - 1] = (places[columns - 1].Start, places[last].End);
        var outcome = _keepsAllText ? "join its last cell" : "are not shown";
        var message = $"This row has more cells than the header, and the others {outcome}. Write \\| for a pipe.";
        builder.Report(builder.SpanOf(row[places[columns].Start..]), DiagnosticCodes.ExtraTableCells, message);
    }

    private void BuildRow(NodeBuilder builder, SourceSlice row, ElementNode[] cells, List<(int Start, int End)> places)
    {
        if (_keepsAllText) TableRow.Fit(row.Text, cells.Length, _syntax, places);
        else TableRow.Split(row.Text, places);

        if (places.Count > cells.Length) HandleExtraCells(builder, row, places);
        builder.Open(Row, builder.SpanOf(row));
        for (var column = 0; column < cells.Length; column++)
        {
            var cell = column < places.Count ? row[places[column].Start..places[column].End].Trim() : row[row.Length..];
            builder.Open(cells[column], builder.SpanOf(cell));
            var text = CellPipes.Unescape(cell, _syntax);
            if (!_hasRichCells || !RichCell.TryBuild(builder, text)) builder.AddInlines(text);
            builder.Close();
        }

        builder.Close();
    }
}
