using MarkdownBlazor.Plugins;

namespace MarkdownBlazor.Documents;

/// <summary>Finds the first segment that an edit can affect.</summary>
internal static class Restart
{
    /// <param name="segments">The segments, where they stood before the edit.</param>
    /// <param name="at">Where the edit starts.</param>
    /// <param name="source">The new text.</param>
    /// <param name="longestLookahead">The farthest that any segment looked past its end.</param>
    public static int Find(List<Segment> segments, int at, PreparedSource source, int longestLookahead)
    {
        var first = IndexAt(segments, at);
        while (first > 0 && !IsStartSettled(source, segments[first].Start, at)) first--;
        for (var i = first - 1; i >= 0 && segments[i].End + longestLookahead > at; i--)
        {
            if (segments[i].End + segments[i].Lookahead > at) first = i;
        }
        return first;
    }

    /// <summary>The last segment that starts at or before an offset.</summary>
    public static int IndexAt(List<Segment> segments, int offset)
    {
        var (low, high) = (0, segments.Count - 1);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            if (segments[middle].Start <= offset) low = middle;
            else high = middle - 1;
        }
        return low;
    }

    /// <summary>Whether the text before the edit proves that the segment still starts a block of its own.</summary>
    private static bool IsStartSettled(PreparedSource source, int start, int at)
    {
        var kept = source.Text.AsSpan(start, Math.Max(0, at - start));
        var lineEnd = kept.IndexOf('\n');
        var line = lineEnd < 0 ? kept : kept[..lineEnd];

        // What may be a table's head is held back until the line after it is whole.
        if (lineEnd >= 0) return !line.Contains('|') || kept[(lineEnd + 1)..].Contains('\n');

        // Most paragraphs are one long line. After a blank line, a few words show that it joins no list and is no marker.
        var content = line.TrimStart("#*-+>_ 0123456789.)");
        return start >= 2 && source.Text[start - 2] == '\n' && content.Length > 0 && char.IsLetter(content[0])
            && !source.Processor.Syntax.MayJoinPrevious(line.TrimStart(' ')) && !source.Processor.Syntax.MayJoinPrevious(content);
    }
}
