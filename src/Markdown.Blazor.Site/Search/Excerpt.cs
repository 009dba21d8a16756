namespace MarkdownBlazor.Site.Search;

/// <summary>The stretch of a section around its first match, and the matches in it.</summary>
internal sealed record Excerpt(string Text, IReadOnlyList<Range> Matches)
{
    private const int Length = 160, Lead = 40, LongestRead = 20_000;

    public static Excerpt Of(string text, Predicate<string> isMatch)
    {
        var found = Words.OfText(text[..Math.Min(text.Length, LongestRead)]).FindAll(word => isMatch(word.Term));
        var first = found.Count == 0 ? 0 : found[0].Start;
        var start = first <= Lead ? 0 : WordStart(text, first - Lead, first);
        var end = text.Length - start <= Length ? text.Length : WordStart(text, start + Length - Lead, start + Length);

        var opening = start > 0 ? "…" : "";
        var shift = opening.Length - start;
        var matches = new List<Range>();
        foreach (var word in found.Where(word => word.Start + word.Length <= end))
        {
            var match = (word.Start + shift)..(word.Start + word.Length + shift);
            var joinsLast = matches.Count > 0 && match.Start.Value <= matches[^1].End.Value;
            if (joinsLast) matches[^1] = matches[^1].Start..Math.Max(matches[^1].End.Value, match.End.Value);
            else matches.Add(match);
        }
        return new(opening + text[start..end].TrimEnd() + (end < text.Length ? "…" : ""), matches);
    }

    /// <summary>The first start of a word in a stretch. Where there is none, it cuts at the first whole character.</summary>
    private static int WordStart(string text, int from, int to)
    {
        var space = text.IndexOf(' ', from, to - from);
        if (space >= 0) return space + 1;
        return char.IsLowSurrogate(text[from]) ? from + 1 : from;
    }
}
