using Markdig.Extensions.Abbreviations;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace MarkdownBlazor.Parsing.Extensions;

/// <summary>
/// Marks the abbreviations that Markdig's extension has collected. It would do so in Markdig's finished document, which never exists here.
/// </summary>
internal sealed class ForeignAbbreviations(Dictionary<string, Abbreviation> byLabel)
{
    private readonly int[] _lengths =
        [.. byLabel.Keys.Select(label => label.Length).Where(length => length > 0).Distinct().OrderDescending()];

    public static ForeignAbbreviations? Of(MarkdownDocument run)
    {
        if (run.GetAbbreviations() is not { } defined) return null;
        if (run.GetData(typeof(ForeignAbbreviations)) is not ForeignAbbreviations known)
            run.SetData(typeof(ForeignAbbreviations), known = new(defined));
        return known;
    }

    public void Mark(ContainerInline inlines)
    {
        foreach (var literal in inlines.Descendants<LiteralInline>().Where(literal => literal.GetType() == typeof(LiteralInline)).ToList())
        {
            var text = literal.Content.ToString();
            var done = 0;
            for (var at = 0; at < text.Length; at++)
            {
                if ((at > 0 && char.IsLetterOrDigit(text[at - 1])) || LongestAt(text, at) is not { } found) continue;
                literal.InsertBefore(new LiteralInline(text[done..at]));
                literal.InsertBefore(new AbbreviationInline(found));
                done = at + found.Label!.Length;
                at = done - 1;
            }
            literal.Content.Start += done;
        }
    }

    private Abbreviation? LongestAt(string text, int at)
    {
        foreach (var length in _lengths)
        {
            var end = at + length;
            if (end <= text.Length
                && (end == text.Length || !char.IsLetterOrDigit(text[end]))
                && byLabel.TryGetValue(text[at..end], out var found))
            {
                return found;
            }
        }
        return null;
    }
}
