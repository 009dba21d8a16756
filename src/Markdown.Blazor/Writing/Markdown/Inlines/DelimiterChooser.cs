using MarkdownBlazor.Parsing.Inlines;

namespace MarkdownBlazor.Writing.Markdown.Inlines;

/// <summary>Chooses markers that will pair as the tree says, and tags where none will.</summary>
internal sealed class DelimiterChooser(List<Piece> pieces, WritingRules rules)
{
    public void Choose()
    {
        // A group is an outermost pair with those that touch it. No marker outside can change how it is read.
        for (var start = 0; start < pieces.Count; start++)
        {
            if (pieces[start].Kind != PieceKind.Opener) continue;
            var end = pieces[start].Partner;
            while (DelimiterRun.Touches(pieces, end)) end = pieces[end + 1].Partner;

            ChooseEach(start, end, isEmphasis: false);
            if (!Pairs(start, end) && !PairsAlternating(start, end, '*') && !PairsAlternating(start, end, '_'))
                ChooseEach(start, end, isEmphasis: true);
            start = end;
        }
    }

    private static bool IsEmphasis(Piece piece) => piece.IsDelimiter && piece.Text[0] is '*' or '_';

    private bool Pairs(int start, int end) => EmphasisCheck.Pairs(pieces, start, end, rules);

    private void UseMarker(int opener, char marker)
    {
        pieces[opener].UseMarker(marker);
        pieces[pieces[opener].Partner].UseMarker(marker);
    }

    /// <summary>Tries the other marker for each pair that touches an earlier one or lies in one of its own kind.</summary>
    private bool PairsAlternating(int start, int end, char first)
    {
        var open = new Stack<Piece>();
        for (var i = start; i <= end; i++)
        {
            if (!IsEmphasis(pieces[i])) continue;
            if (pieces[i].Kind == PieceKind.Closer)
            {
                open.Pop();
                continue;
            }

            var closer = pieces[i].Partner;
            var rival = DelimiterRun.Touches(pieces, i - 1) && IsEmphasis(pieces[i - 1]) ? pieces[i - 1]
                : DelimiterRun.Touches(pieces, closer) && IsEmphasis(pieces[closer + 1]) && pieces[closer + 1].Kind == PieceKind.Closer
                    ? pieces[closer + 1]
                : open.TryPeek(out var parent) && parent.Markers == pieces[i].Markers ? parent : null;
            UseMarker(i, rival is null ? first : rival.Text[0] == '*' ? '_' : '*');
            open.Push(pieces[i]);
        }

        return Pairs(start, end);
    }

    /// <summary>Keeps the markers that are safe by themselves, from the outside in.</summary>
    private void ChooseEach(int start, int end, bool isEmphasis)
    {
        var open = new Dictionary<string, int>();
        for (var i = start; i <= end; i++)
        {
            var piece = pieces[i];
            if (!piece.IsDelimiter || IsEmphasis(piece) != isEmphasis) continue;
            if (piece.Kind == PieceKind.Closer) open[pieces[piece.Partner].Text]--;
            else if ((isEmphasis ? "*_" : piece.Text[..1]).Any(marker => IsSafe(i, marker, open)))
                open[piece.Text] = open.GetValueOrDefault(piece.Text) + 1;
            else
            {
                piece.FallBack();
                pieces[piece.Partner].FallBack();
            }
        }
    }

    private bool IsSafe(int opener, char marker, Dictionary<string, int> open)
    {
        UseMarker(opener, marker);
        var (closer, length) = (pieces[opener].Partner, pieces[opener].Markers);
        if (DelimiterRun.Touches(pieces, opener - 1) && pieces[opener - 1].Text[0] == marker) return false;
        if (DelimiterRun.Touches(pieces, closer) && pieces[closer + 1] is { Kind: PieceKind.Closer } outer && outer.Text[0] == marker)
            return false;

        var (canOpen, mayCloseOuter) = DelimiterRun.Flanks(pieces, opener, opener, length, rules);
        return canOpen
            && !(mayCloseOuter && open.GetValueOrDefault(pieces[opener].Text) > 0)
            && DelimiterRun.Flanks(pieces, closer, closer, length, rules).CanClose
            && (rules.Inlines.FindDelimiter(marker, length) is not { } rule || Holds(rule, opener, closer));
    }

    private bool Holds(DelimiterRule rule, int opener, int closer)
    {
        if (!rule.IsTight && rule.CanPair is null) return true;

        // A piece inside may yet fall back on a tag, which can hold spaces.
        var inside = pieces[(opener + 1)..closer];
        if (rule.IsTight && inside.Exists(piece => piece.Fallback.Contains(' '))) return false;

        var content = string.Concat(inside.Select(piece => piece.Text));
        return Flanking.Holds(rule, DelimiterRun.Before(pieces, opener), content, DelimiterRun.After(pieces, closer));
    }
}
