using System.Collections.Concurrent;
using MarkdownBlazor.Site.Access;
using MarkdownBlazor.Site.Checking;
using MarkdownBlazor.Site.Dialects;
using MarkdownBlazor.Site.Navigation;
using MarkdownBlazor.Site.Pages;
using MarkdownBlazor.Site.Publishing;
using MarkdownBlazor.Site.Search;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site;

/// <summary>A catalog and all that is derived from it, each part at first use. A request works with one snapshot throughout.</summary>
internal sealed class SiteSnapshot
{
    /// <summary>Readers fall into few classes, but nothing promises that.</summary>
    private const int MostTrails = 64;

    private readonly Lazy<(IReadOnlyList<SiteNavigationItem> Items, List<MarkdownDiagnostic> Problems)> _navigation;
    private readonly ConcurrentDictionary<string, Trail> _trails = [];
    private readonly ConcurrentDictionary<SitePage, string> _copies = [];
    private readonly Lazy<MarkdownCopy> _copyWriter;
    private readonly Lazy<SearchIndex> _index;
    private readonly Lazy<ILookup<string, SitePage>> _linksToFiles;

    /// <summary>The parts of the last index that was built, for this snapshot or an earlier one.</summary>
    private IndexPart[]? _indexParts;

    public SiteSnapshot(SiteSettings settings, SiteSnapshot? earlier)
    {
        Catalog = new(settings, earlier?.Catalog);
        _navigation = new(() =>
        {
            var builder = new NavigationBuilder(Catalog);
            return (builder.Build(), builder.Problems);
        });
        _copyWriter = earlier?._copyWriter ?? CreateCopyWriter(settings.Options);
        _indexParts = earlier?._indexParts;
        _index = new(BuildIndex);
        _linksToFiles = new(FindLinksToFiles);
    }

    public Catalog Catalog { get; }

    /// <summary>Differs after each change, and after the app has started again.</summary>
    public Guid Version { get; } = Guid.NewGuid();

    public SearchIndex Index => _index.Value;

    /// <summary>What closes a page or keeps a file from being one. No page can show these, so the app's log does.</summary>
    public IEnumerable<MarkdownDiagnostic> HiddenProblems => Catalog.Files.Problems
        .Concat(Catalog.Sources.SelectMany(source => source.Problems))
        .Concat(Catalog.Addresses.Problems)
        .Concat(PolicyCheck.Check(Catalog));

    /// <summary>The mistakes that are not in a page's content.</summary>
    private IEnumerable<MarkdownDiagnostic> FileProblems => HiddenProblems.Concat(_navigation.Value.Problems);

    /// <summary>The navigation for the readers who pass these rules and no others.</summary>
    public Trail TrailFor(IReadOnlySet<AccessRule> passed)
    {
        var key = string.Concat(Catalog.Access.Rules.Select(rule => passed.Contains(rule) ? '1' : '0'));
        if (_trails.TryGetValue(key, out var known)) return known;
        var trail = new Trail(_navigation.Value.Items, page => page.Rules.All(passed.Contains));
        return _trails.Count < MostTrails ? _trails.GetOrAdd(key, trail) : trail;
    }

    public string CopyOf(SitePage page) => _copies.GetOrAdd(page, _ => _copyWriter.Value.Write(page, Catalog));

    public IEnumerable<SitePage> PagesLinkingTo(string file) => _linksToFiles.Value[file];

    public List<MarkdownDiagnostic> Check()
    {
        Work.Map(Catalog.Pages, page => page.Parsed);
        var inPages = Work.Map(Catalog.Pages, page => PageCheck.Check(Catalog, page)).SelectMany(problems => problems);
        var problems = PageCheck.InOrder(inPages.Concat(FileProblems));
        return [.. problems, .. MigrationReport.For(Catalog, problems)];
    }

    public List<MarkdownDiagnostic> Check(SitePage page) =>
        PageCheck.InOrder(PageCheck.Check(Catalog, page).Concat(FileProblems.Where(problem => problem.Position.File == page.Path)));

    /// <summary>It is made here so that it holds no snapshot, which it outlives.</summary>
    private static Lazy<MarkdownCopy> CreateCopyWriter(MarkdownOptions options) => new(() => new(options));

    private SearchIndex BuildIndex()
    {
        var index = new SearchIndex(Catalog.Pages.Where(page => Catalog.Addresses.PageAt(page.Address) == page), _indexParts);
        _indexParts = index.Parts;
        return index;
    }

    /// <summary>A link that only some of a page's readers see does not count.</summary>
    private ILookup<string, SitePage> FindLinksToFiles() => Work
        .Map(Catalog.Pages, page => page.Parsed.FilesForEveryone().Select(file => (file, page)).ToList())
        .SelectMany(links => links)
        .ToLookup(link => link.file, link => link.page);
}
