using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.Tables;

/// <summary>GFM's tables. A row is a line, and is cut into cells before any inline syntax is read, so nothing pairs across cells.</summary>
internal sealed class TablePlugin(bool hasRichCells) : MarkdownPlugin("tables", PluginStage.Parse, PluginScope.Element)
{
    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.AddBlock("|-:", line => Open(line, syntax));
        syntax.NarrowLastRule();
        syntax.AddHoldBack(line =>
            line.Open is TableBlock ? !line.IsWhole && syntax.MayJoinPrevious(line.Content) : MayBeHeader(line, syntax));
    }

    internal override void ConfigureWriting(WritingRules rules) => TableWriting.Configure(rules, hasRichCells);

    /// <summary>A header shows as a paragraph until its delimiter row is there.</summary>
    private static bool MayBeHeader(LastLine line, MarkdownSyntax syntax)
    {
        if (line.Content is not ['|', ..] || line.Open is SyntaxLeaf { IsVerbatim: true }) return false;
        if (StartsWithAbsoluteValue(line.Content)) return false;

        var isWholeDelimiterRow = line.IsWhole && MayBeDelimiterRow(line.Content, syntax);
        return MayBeDelimiterRow(line.Next, syntax) && !isWholeDelimiterRow;
    }

    private static bool MayBeDelimiterRow(ReadOnlySpan<char> line, MarkdownSyntax syntax) =>
        HoldBack.IsOnlyMarkers(line) || (syntax.Allows(Leniency.TableDelimiters) && LooseDelimiters.IsRow(line));

    /// <summary>A header pads all its cells or none, unlike <c>|x| is the distance</c>.</summary>
    private static bool StartsWithAbsoluteValue(ReadOnlySpan<char> line)
    {
        if (line is not [_, not (' ' or '|'), ..] || line[1..].IndexOf('|') is not (>= 0 and var length)) return false;

        var afterPair = line[(length + 2)..];
        return afterPair is [' ', _, ..] && !afterPair.Contains('|');
    }

    private TableBlock? Open(SyntaxLine line, MarkdownSyntax syntax)
    {
        var isLoose = syntax.Allows(Leniency.TableDelimiters) && LooseDelimiters.IsRow(line.Text);
        var alignments = isLoose ? LooseDelimiters.Read(line.Text) : TableRow.ReadAlignments(line.Text);
        if (alignments is null || line.Paragraph is not [.., var header]) return null;

        var cells = TableBlock.KeepsAllText(syntax.Options)
            ? TableRow.Fit(header.Text, alignments.Length, syntax, [])
            : TableRow.Split(header.Text, []);
        var isHeader = cells.Count > (header.Text is ['|', ..] ? 0 : 1);
        if (isLoose && isHeader) Array.Resize(ref alignments, cells.Count);
        if (cells.Count != alignments.Length || !line.TakeParagraphLine()) return null;

        return new(alignments, hasRichCells, hasOuterPipes: header.Text is ['|', ..], syntax);
    }
}
