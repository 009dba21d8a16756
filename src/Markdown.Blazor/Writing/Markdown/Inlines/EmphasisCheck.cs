using MarkdownBlazor.Parsing.Inlines;

namespace MarkdownBlazor.Writing.Markdown.Inlines;

/// <summary>Follows CommonMark's algorithm over asterisks and underscores, to see whether it finds the pairs that are meant.</summary>
internal static class EmphasisCheck
{
    public static bool Pairs(List<Piece> pieces, int start, int end, WritingRules rules)
    {
        var open = new List<Run>();
        for (var first = start; first <= end; first++)
        {
            if (!pieces[first].IsDelimiter || pieces[first].Text[0] is not ('*' or '_')) continue;
            var (marker, last, length) = (pieces[first].Text[0], first, pieces[first].Markers);
            while (DelimiterRun.Touches(pieces, last) && pieces[last + 1].Text[0] == marker) length += pieces[++last].Markers;

            var (canOpen, canClose) = DelimiterRun.Flanks(pieces, first, last, length, rules);
            var run = new Run(marker, length, canOpen, canClose) { Left = length };
            for (; first <= last && canClose && open.FindLastIndex(opener => CanPair(opener, run)) is >= 0 and var found; first++)
            {
                var taken = open[found].Left >= 2 && run.Left >= 2 ? 2 : 1;
                if (pieces[first].Kind != PieceKind.Closer || found != open.Count - 1 || taken != pieces[first].Markers) return false;
                run.Left -= taken;
                if ((open[found].Left -= taken) == 0) open.RemoveAt(found);
            }

            // In a run the closers come first, so what is left must all be openers.
            if (first <= last && (pieces[first].Kind == PieceKind.Closer || !canOpen)) return false;
            if (first <= last) open.Add(run);
            first = last;
        }

        return true;
    }

    private static bool CanPair(Run opener, Run closer) =>
        opener.Marker == closer.Marker && Flanking.LengthsPair(opener.Length, closer.Length, opener.CanClose || closer.CanOpen);

    private sealed record Run(char Marker, int Length, bool CanOpen, bool CanClose)
    {
        public int Left { get; set; }
    }
}
