using MarkdownBlazor.Parsing.Inlines;

namespace MarkdownBlazor.Writing.Markdown.Inlines;

/// <summary>What the parser makes of a run of markers.</summary>
internal static class DelimiterRun
{
    /// <summary>Whether the run that the pieces from <paramref name="first"/> to <paramref name="last"/> make can open and close.</summary>
    public static (bool CanOpen, bool CanClose) Flanks(
        List<Piece> pieces, int first, int last, int length, WritingRules rules) => Flanking.Of(
        first == 0 ? "" : pieces[first - 1].Text,
        pieces[first].Text[0],
        length,
        pieces[last].Text.Length > pieces[last].Markers ? "{" : last + 1 == pieces.Count ? "" : pieces[last + 1].Text,
        rules.Inlines);

    /// <summary>Whether the markers of a piece and the next one stand side by side.</summary>
    public static bool Touches(List<Piece> pieces, int index) =>
        index >= 0
        && index + 1 < pieces.Count
        && pieces[index].IsDelimiter
        && pieces[index + 1].IsDelimiter
        && pieces[index].Text.Length == pieces[index].Markers;
}
