using System.Runtime.InteropServices;
using MarkdownBlazor.Site.Pages;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Search;

/// <summary>How much a term counts in a section.</summary>
internal readonly record struct Posting(int Section, int Weight);

/// <summary>The terms of some pages. An index has several parts, so that all cores build it and a saved file redoes only one.</summary>
internal sealed class IndexPart
{
    /// <summary>A page's title counts this little in its later sections: enough to narrow a search, too little to be a hit alone.</summary>
    public const int ContextWeight = 0;

    private const int TitleWeight = 300, HeadingWeight = 60, MostTextWeight = 10;

    private readonly ParsedPage[] _parsed;
    private readonly string[] _terms;
    private readonly Posting[][] _postings;

    /// <summary>A search for a typo reads these in a row, and visits few of the terms, which lie all over the heap.</summary>
    private readonly Shape[] _shapes;

    public IndexPart(IReadOnlyList<SitePage> pages)
    {
        _parsed = [.. pages.Select(page => page.Parsed)];
        var postings = new Dictionary<string, List<Posting>>();
        for (var i = 0; i < pages.Count; i++)
        {
            var title = Words.OfText(pages[i].Title);
            foreach (var section in SectionReader.Read(_parsed[i].ForEveryone, pages[i].Title, pages[i].Description))
            {
                Add(section, title, postings);
                Sections.Add((i, section));
            }
        }
        _terms = [.. postings.Keys.Order(StringComparer.Ordinal)];
        _postings = Array.ConvertAll(_terms, term => postings[term].ToArray());
        _shapes = Array.ConvertAll(_terms, Shape.Of);
    }

    /// <summary>Each with the index of its page among those of this part.</summary>
    public List<(int Page, SearchSection Section)> Sections { get; } = [];

    public bool HoldsFor(IReadOnlyList<SitePage> pages) => pages.Select(page => page.Parsed).SequenceEqual(_parsed);

    /// <summary>The term itself, and those that start with it.</summary>
    public IEnumerable<(string Term, Posting[] Postings)> StartingWith(string term)
    {
        var found = Array.BinarySearch(_terms, term, StringComparer.Ordinal);
        var mayGoOn = Words.MayBeUnfinished(term);
        for (var i = found < 0 ? ~found : found; i < _terms.Length && _terms[i].StartsWith(term, StringComparison.Ordinal); i++)
        {
            if (i != found && !mayGoOn) break;
            yield return (_terms[i], _postings[i]);
        }
    }

    public IEnumerable<(string Term, Posting[] Postings)> OneTypoFrom(string term)
    {
        var shape = Shape.Of(term);
        for (var i = 0; i < _terms.Length; i++)
        {
            if (shape.MayBeOneEditFrom(_shapes[i]) && Spelling.IsOneEditApart(term, _terms[i])) yield return (_terms[i], _postings[i]);
        }
    }

    private void Add(SearchSection section, List<Word> title, Dictionary<string, List<Posting>> postings)
    {
        foreach (var word in Words.OfText(section.Text))
        {
            ref var posting = ref Find(word.Term, postings);
            posting = posting with { Weight = Math.Min(posting.Weight + 1, MostTextWeight) };
        }
        if (section.Heading is null) Raise(title, TitleWeight, postings);
        else
        {
            Raise(Words.OfText(section.Heading), HeadingWeight, postings);
            foreach (var word in title) Find(word.Term, postings);
        }
    }

    /// <summary>Of two titles with a word, the shorter is more about it.</summary>
    private void Raise(List<Word> words, int weight, Dictionary<string, List<Posting>> postings)
    {
        foreach (var word in words)
        {
            ref var posting = ref Find(word.Term, postings);
            if (posting.Weight <= MostTextWeight)
                posting = posting with { Weight = posting.Weight + weight - (3 * Math.Min(words.Count, 10)) };
        }
    }

    /// <summary>The term's posting for the section that is being added.</summary>
    private ref Posting Find(string term, Dictionary<string, List<Posting>> postings)
    {
        ref var list = ref CollectionsMarshal.GetValueRefOrAddDefault(postings, term, out _);
        list ??= new(1);
        if (list.Count == 0 || list[^1].Section != Sections.Count) list.Add(new(Sections.Count, ContextWeight));
        return ref CollectionsMarshal.AsSpan(list)[^1];
    }

    private readonly record struct Shape(int Length, char First, char Last)
    {
        public static Shape Of(string term) => term.Length == 0 ? default : new(term.Length, term[0], term[^1]);

        /// <summary>One edit cannot change both ends of a word with three letters or more.</summary>
        public bool MayBeOneEditFrom(Shape other) => Math.Abs(Length - other.Length) <= 1 && (First == other.First || Last == other.Last);
    }
}
