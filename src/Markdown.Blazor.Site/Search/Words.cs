using System.Globalization;
using System.Text;

namespace MarkdownBlazor.Site.Search;

/// <summary>A word, or part of one, and where it stands in its text.</summary>
/// <param name="Term">In lower case and without accents.</param>
/// <param name="Start">Its index.</param>
/// <param name="Length">Its length in the text.</param>
internal readonly record struct Word(string Term, int Start, int Length);

/// <summary>Cuts text into words. Scripts that have no spaces give each pair of neighbouring characters.</summary>
internal static class Words
{
    private const int LongestWord = 60;

    /// <summary>The words of a page, and all that a query may name of them: <c>MarkdownView</c> also gives "view".</summary>
    public static List<Word> OfText(string text) => Cut(text, withParts: true);

    public static List<Word> OfQuery(string text) => Cut(text, withParts: false);

    /// <summary>Thai, Lao, Myanmar, Khmer, kana, Han, and Hangul, whose particles stick to their words.</summary>
    public static bool IsUnspaced(char c) => c >= '\u0E00' && IsInWord(c) && c
        is <= '\u0EFF' or (>= '\u1000' and <= '\u109F') or (>= '\u1780' and <= '\u17FF') or (>= '\u3005' and <= '\u9FFF')
        or (>= '\uAC00' and <= '\uD7AF') or (>= '\uF900' and <= '\uFAFF') or (>= '\uFF66' and <= '\uFF9F');

    /// <summary>One letter starts too many words to mean anything.</summary>
    public static bool MayBeUnfinished(string term) => term.Length > 1 || IsUnspaced(term[0]);

    private static bool IsInWord(char c) => char.IsLetterOrDigit(c)
        || (c > '\x7f' && char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark);

    private static List<Word> Cut(string text, bool withParts)
    {
        var words = new List<Word>();
        for (var start = 0; start < text.Length; start++)
        {
            if (!IsInWord(text[start])) continue;
            var isUnspaced = IsUnspaced(text[start]);
            var end = start + 1;
            while (end < text.Length && IsInWord(text[end]) && IsUnspaced(text[end]) == isUnspaced) end++;

            if (isUnspaced) AddPairs(text, start, end, withParts, words);
            else if (end - start <= LongestWord) AddWord(text, start, end, withParts, words);
            start = end - 1;
        }
        return words;
    }

    /// <summary>A query of one character is the start of a pair, so the last one of a run must stand alone too.</summary>
    private static void AddPairs(string text, int start, int end, bool withParts, List<Word> words)
    {
        for (var i = start; i < end - 1; i++) words.Add(new(text.Substring(i, 2), i, 2));
        if (withParts || end - start == 1) words.Add(new(text[(end - 1)..end], end - 1, 1));
    }

    private static void AddWord(string text, int start, int end, bool withParts, List<Word> words)
    {
        words.Add(new(Fold(text[start..end]), start, end - start));
        for (var i = start + 1; withParts && i < end; i++)
        {
            if (char.IsUpper(text[i]) && char.IsLower(text[i - 1])) words.Add(new(Fold(text[i..end]), i, end - i));
        }
    }

    private static string Fold(string word)
    {
        if (Ascii.IsValid(word)) return word.ToLowerInvariant();
        var letters = word.Normalize(NormalizationForm.FormKD).Where(c => c is not (>= '\u0300' and <= '\u036F'));
        return string.Concat(letters).ToLowerInvariant();
    }
}
