namespace MarkdownBlazor.Site.Search;

/// <summary>One search. A section must have every word of the query. Closed pages affect nothing, not even what counts as a typo.</summary>
internal sealed class SearchRun
{
    private const int LongestQuery = 200, MostTerms = 12, MostHitsInPage = 3, ShortestWithTypo = 4;

    /// <summary>What a whole word, the start of one and a mistyped one are worth.</summary>
    private const int Exact = 10, Start = 6, Typo = 4;

    private readonly SearchIndex _index;
    private readonly Tally[][] _tallies;
    private readonly string[] _terms;
    private readonly HashSet<string> _corrections = [];

    private SearchRun(SearchIndex index, string[] terms, Predicate<SitePage> mayOpen)
    {
        _index = index;
        _terms = terms;
        _tallies = new Tally[index.Parts.Length][];
        for (var part = 0; part < _tallies.Length; part++)
        {
            var isOpen = Array.ConvertAll(index.Pages[part], page => mayOpen(page));
            var sections = index.Parts[part].Sections;
            _tallies[part] = new Tally[sections.Count];
            for (var i = 0; i < sections.Count; i++) _tallies[part][i].Terms = isOpen[sections[i].Page] ? 0 : Tally.Closed;
        }
    }

    public static List<SiteSearchResult> Search(SearchIndex index, string query, int limit, Predicate<SitePage> mayOpen)
    {
        var words = Words.OfQuery(query[..Math.Min(query.Length, LongestQuery)]);
        string[] terms = [.. words.Select(word => word.Term).Where(term => term.Length > 0).Distinct().Take(MostTerms)];
        if (terms.Length == 0) return [];

        var run = new SearchRun(index, terms, mayOpen);
        for (var i = 0; i < terms.Length; i++)
        {
            var isKnown = run.Count(terms[i], i, allowsTypo: false);
            if (!isKnown && terms[i].Length >= ShortestWithTypo) run.Count(terms[i], i, allowsTypo: true);
        }
        return run.Best(limit);
    }

    /// <summary>Adds a term to the sections that have all those before it. It returns whether any open section has the term.</summary>
    private bool Count(string term, int before, bool allowsTypo)
    {
        var isKnown = false;
        for (var part = 0; part < _tallies.Length; part++)
        {
            var matches = allowsTypo ? _index.Parts[part].OneTypoFrom(term) : _index.Parts[part].StartingWith(term);
            foreach (var (found, postings) in matches)
            {
                var worth = found == term ? Exact : Start;
                if (allowsTypo) _corrections.Add(found);
                foreach (var (section, weight) in postings)
                {
                    ref var tally = ref _tallies[part][section];
                    isKnown |= tally.Terms != Tally.Closed;
                    tally.Add(before, weight * (allowsTypo ? Typo : worth));
                }
            }
        }
        return isKnown;
    }

    private bool IsMatch(string word) => _corrections.Contains(word)
        || Array.Exists(_terms, term => word == term || (Words.MayBeUnfinished(term) && word.StartsWith(term, StringComparison.Ordinal)));

    private List<SiteSearchResult> Best(int limit)
    {
        var hits = new List<Hit>();
        for (var part = 0; part < _tallies.Length; part++)
        {
            var sections = _index.Parts[part].Sections;
            for (var i = 0; i < sections.Count; i++)
            {
                if (_tallies[part][i] is { Score: > 0 } tally && tally.Terms == _terms.Length)
                    hits.Add(new(tally.Score, _index.Pages[part][sections[i].Page], i, sections[i].Section));
            }
        }

        // A heap takes the few best of many without sorting the rest.
        var ranking = new PriorityQueue<Hit, Hit>(hits.Select(hit => (hit, hit)));
        var shownInPage = new Dictionary<SitePage, int>();
        var results = new List<SiteSearchResult>();
        while (results.Count < limit && ranking.TryDequeue(out var best, out _))
        {
            shownInPage[best.Page] = shownInPage.GetValueOrDefault(best.Page) + 1;
            if (shownInPage[best.Page] <= MostHitsInPage)
                results.Add(new(best.Page, best.Section, Excerpt.Of(best.Section.Text, IsMatch)));
        }
        return results;
    }

    /// <summary>What one section has of the query so far. Of several matches for a term only the best counts.</summary>
    private struct Tally
    {
        public const int Closed = -1;

        private int _last;

        public int Terms { get; set; }

        public int Score { get; private set; }

        public void Add(int before, int score)
        {
            if (Terms == before)
            {
                Terms++;
                _last = 0;
            }
            if (Terms != before + 1 || score <= _last) return;
            Score += score - _last;
            _last = score;
        }
    }

    private readonly record struct Hit(int Score, SitePage Page, int Index, SearchSection Section) : IComparable<Hit>
    {
        public int CompareTo(Hit other)
        {
            if (Score != other.Score) return other.Score - Score;
            return Page == other.Page ? Index - other.Index : string.CompareOrdinal(Page.Path, other.Page.Path);
        }
    }
}
