using System.Collections.Concurrent;
using MarkdownBlazor.Site.Access;
using MarkdownBlazor.Site.Checking;
using MarkdownBlazor.Site.Navigation;
using MarkdownBlazor.Site.Pages;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site;

/// <summary>A catalog and all that is derived from it, each part at first use. A request works with one snapshot throughout.</summary>
internal sealed class SiteSnapshot
{
    /// <summary>Readers fall into few classes, but nothing promises that.</summary>
    private const int MostTrails = 64;

    private readonly Lazy<(IReadOnlyList<SiteNavigationItem> Items, List<MarkdownDiagnostic> Problems)> _navigation;
    private readonly ConcurrentDictionary<string, Trail> _trails = [];

    public SiteSnapshot(SiteSettings settings, SiteSnapshot? earlier)
    {
        Catalog = new(settings, earlier?.Catalog);
        _navigation = new(() =>
        {
            var builder = new NavigationBuilder(Catalog);
            return (builder.Build(), builder.Problems);
        });
    }

    public Catalog Catalog { get; }

    /// <summary>The mistakes that are not in a page's content.</summary>
    private IEnumerable<MarkdownDiagnostic> FileProblems =>
        Catalog.Files.Problems
            .Concat(Catalog.Sources.SelectMany(source => source.Problems))
            .Concat(Catalog.Addresses.Problems)
            .Concat(_navigation.Value.Problems);

    /// <summary>The navigation for the readers who pass these rules and no others.</summary>
    public Trail TrailFor(IReadOnlySet<AccessRule> passed)
    {
        var key = string.Concat(Catalog.Access.Rules.Select(rule => passed.Contains(rule) ? '1' : '0'));
        if (_trails.TryGetValue(key, out var known)) return known;
        var trail = new Trail(_navigation.Value.Items, page => page.Rules.All(passed.Contains));
        return _trails.Count < MostTrails ? _trails.GetOrAdd(key, trail) : trail;
    }

    public void ParseAll() => Work.Map(Catalog.Pages, page => page.Parsed);

    public List<MarkdownDiagnostic> Check()
    {
        ParseAll();
        var inPages = Work.Map(Catalog.Pages, page => PageCheck.Check(Catalog, page)).SelectMany(problems => problems);
        var problems = PageCheck.InOrder(inPages.Concat(FileProblems));
        return [.. problems, .. Catalog.Settings.Dialect.Summarize(Catalog, problems)];
    }

    public List<MarkdownDiagnostic> Check(SitePage page) =>
        PageCheck.InOrder(PageCheck.Check(Catalog, page).Concat(FileProblems.Where(problem => problem.Position.File == page.Path)));
}
