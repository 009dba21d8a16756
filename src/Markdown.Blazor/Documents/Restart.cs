using MarkdownBlazor.Parsing.Seams;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Documents;

/// <summary>Finds the pieces that an edit can affect.</summary>
internal static class Restart
{
    /// <param name="pieces">The pieces, where they stood before the edit.</param>
    /// <param name="edit">The edit.</param>
    /// <param name="source">The new text.</param>
    /// <param name="longestLookahead">The farthest that any piece looked past its end.</param>
    public static Touched Find(PieceList pieces, TextEdit edit, PreparedSource source, int longestLookahead)
    {
        if (pieces.Count == 0) return default;

        // A piece ends where the next one starts, so it rests on the lines that make that a start.
        var first = pieces.IndexAt(edit.Start);
        while (first > 0 && !StillStarts(pieces[first], source, edit.Start)) first--;

        var end = first + 1;
        while (end < pieces.Count && pieces[end].Start < edit.OldEnd) end++;

        List<int>? onlookers = null;
        for (var i = first - 1; i >= 0 && pieces[i].End + longestLookahead > edit.Start; i--)
        {
            if (pieces[i].End + pieces[i].Lookahead > edit.Start) (onlookers ??= []).Add(i);
        }
        onlookers?.Reverse();
        return new(first, end, onlookers);
    }

    /// <summary>Whether the text before the edit proves that the piece still starts something of its own.</summary>
    private static bool StillStarts(DocumentPiece piece, PreparedSource source, int at)
    {
        var kept = source.Text.AsSpan(Math.Min(piece.Start, at)..at);
        if (kept.Contains('\n')) return Seam.IsSettledBy(kept);
        return !piece.IsNested && StartsParagraph(piece.Start, kept, source);
    }

    /// <summary>Most paragraphs are one long line. After a blank line, a few words show that it joins no list and is no marker.</summary>
    private static bool StartsParagraph(int start, ReadOnlySpan<char> line, PreparedSource source)
    {
        var words = line.TrimStart("#*-+>_ 0123456789.)");
        if (words.IsEmpty || !char.IsLetter(words[0])) return false;

        var syntax = source.Processor.Syntax;
        var followsBlankLine = start >= 2 && source.Text[start - 2] == '\n';
        return followsBlankLine && !syntax.MayJoinPrevious(line.TrimStart(' ')) && !syntax.MayJoinPrevious(words);
    }
}
