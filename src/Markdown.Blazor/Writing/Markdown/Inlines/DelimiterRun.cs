using MarkdownBlazor.Parsing.Inlines;

namespace MarkdownBlazor.Writing.Markdown.Inlines;

/// <summary>What the parser makes of a run of markers.</summary>
internal static class DelimiterRun
{
    private const int Reach = 8;

    /// <summary>Whether the run that the pieces from <paramref name="first"/> to <paramref name="last"/> make can open and close.</summary>
    public static (bool CanOpen, bool CanClose) Flanks(List<Piece> pieces, int first, int last, int length, WritingRules rules) =>
        Flanking.Of(Before(pieces, first), pieces[first].Text[0], length, After(pieces, last), rules.Inlines);

    /// <summary>The text before a marker, as far as a rule looks: past another pair's marker, to the text beyond it.</summary>
    public static string Before(List<Piece> pieces, int index) => End(pieces, index - 2) + End(pieces, index - 1);

    /// <summary>Likewise, the text after a marker.</summary>
    public static string After(List<Piece> pieces, int index) =>
        pieces[index].Text.Length > pieces[index].Markers ? "{" : Start(pieces, index + 1) + Start(pieces, index + 2);

    /// <summary>Whether the markers of a piece and the next one stand side by side.</summary>
    public static bool Touches(List<Piece> pieces, int index) =>
        index >= 0
        && index + 1 < pieces.Count
        && pieces[index].IsDelimiter
        && pieces[index + 1].IsDelimiter
        && pieces[index].Text.Length == pieces[index].Markers;

    private static string End(List<Piece> pieces, int index) =>
        index < 0 ? "" : pieces[index].Text[^Math.Min(Reach, pieces[index].Text.Length)..];

    private static string Start(List<Piece> pieces, int index) =>
        index >= pieces.Count ? "" : pieces[index].Text[..Math.Min(Reach, pieces[index].Text.Length)];
}
