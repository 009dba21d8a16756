namespace MarkdownBlazor;

/// <summary>What the parser makes of a run of markers.</summary>
internal static class DelimiterRun
{
    /// <summary>Whether a run can open and close, by the text before and after it.</summary>
    public static (bool CanOpen, bool CanClose) Flanks(ReadOnlySpan<char> before, char marker, int length, ReadOnlySpan<char> after, Dialect dialect)
    {
        var rule = marker is '*' or '_' ? null : dialect.Inlines.FindDelimiter(marker, length);
        if (rule is null && marker is not ('*' or '_')) return default;

        var (previous, next) = (before.IsEmpty ? '\n' : before[^1], after.IsEmpty ? '\n' : after[0]);
        var (canOpen, canClose) = rule is { IsTight: true }
            ? (!char.IsWhiteSpace(next) && previous != '[', !char.IsWhiteSpace(previous) && previous != '[')
            : Flanking.Of(before, marker, after, dialect.Inlines.IsCjkFriendly);
        return (canOpen && !(marker == '~' && length == 1 && char.IsDigit(previous) && char.IsDigit(next)), canClose);
    }

    /// <summary>The same for the run that the pieces from <paramref name="first"/> to <paramref name="last"/> make.</summary>
    public static (bool CanOpen, bool CanClose) Flanks(List<Piece> pieces, int first, int last, int length, Dialect dialect) => Flanks(
        first == 0 ? "" : pieces[first - 1].Text,
        pieces[first].Text[0],
        length,
        pieces[last].Text.Length > pieces[last].Markers ? "{" : last + 1 == pieces.Count ? "" : pieces[last + 1].Text,
        dialect);

    /// <summary>Whether the markers of a piece and the next one stand side by side.</summary>
    public static bool Touches(List<Piece> pieces, int index) =>
        index >= 0 && index + 1 < pieces.Count && pieces[index].IsDelimiter && pieces[index + 1].IsDelimiter && pieces[index].Text.Length == pieces[index].Markers;

    public static bool EndsTightPair(char c) => char.IsWhiteSpace(c) || Characters.IsCjkPunctuation(c);
}
