using MarkdownBlazor.Site.Access;
using MarkdownBlazor.Site.Files;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Pages;

/// <summary>The files, pages, addresses and rules of a site at one moment. It parses no page, and never changes.</summary>
internal sealed class Catalog
{
    public const string SummaryFile = "SUMMARY.md";

    private readonly Dictionary<string, PageSource> _sources;
    private readonly Dictionary<string, SitePage> _pagesByPath = [];
    private readonly Lazy<ILookup<string, SitePage>> _pagesByName;
    private readonly Lazy<ILookup<string, string>> _filesByName;
    private readonly Lazy<ILookup<string, string>> _filesByFolder;

    /// <param name="settings">The site's settings.</param>
    /// <param name="earlier">The catalog before a change. What it read and parsed is used again where it still holds.</param>
    public Catalog(SiteSettings settings, Catalog? earlier)
    {
        Settings = settings;
        Files = new(settings.Root, settings.IncludeRoots, settings.Options.Limits.MaxLength);
        var sources = Work.Map([.. Files.Paths.Where(SitePath.IsMarkdown)], path => Read(path, earlier));
        _sources = sources.ToDictionary(source => source.Path);

        foreach (var (path, rule) in settings.Rules) Access.Add(path, [rule]);
        foreach (var source in sources)
            Access.Add(SitePath.IsIndex(source.Path) ? SitePath.FolderOf(source.Path) : source.Path, source.Rules);

        Pages = [.. sources.Where(IsPage).Select(source => new SitePage(this, source, earlier?.PageAt(source.Path)))];
        foreach (var page in Pages) _pagesByPath.Add(page.Path, page);
        Addresses = new(Pages, settings);

        _pagesByName = new(() => Pages
            .SelectMany(page => settings.Dialect.NamesOf(page.Source), (page, name) => (page, name))
            .ToLookup(entry => entry.name, entry => entry.page, StringComparer.OrdinalIgnoreCase));
        _filesByName = new(() => Files.Paths.ToLookup(SitePath.NameOf, StringComparer.OrdinalIgnoreCase));
        _filesByFolder = new(() => Files.Paths.ToLookup(SitePath.FolderOf, StringComparer.OrdinalIgnoreCase));
    }

    public SiteSettings Settings { get; }

    public SiteFiles Files { get; }

    public AccessMap Access { get; } = new();

    public AddressBook Addresses { get; }

    /// <summary>In the order of their paths.</summary>
    public IReadOnlyList<SitePage> Pages { get; }

    /// <summary>Every Markdown file, also drafts and those for includes.</summary>
    public IEnumerable<PageSource> Sources => _sources.Values;

    public SitePage? PageAt(string path) => _pagesByPath.GetValueOrDefault(path);

    public PageSource? SourceAt(string path) => _sources.GetValueOrDefault(path);

    /// <summary>The pages to which the dialect gives a name, ignoring case.</summary>
    public IEnumerable<SitePage> Named(string name) => _pagesByName.Value[name];

    /// <summary>The paths of the files with a name and extension, in any folder, ignoring case.</summary>
    public IEnumerable<string> FilesNamed(string name) => _filesByName.Value[name];

    public IEnumerable<string> FilesIn(string folder) => _filesByFolder.Value[folder];

    /// <summary>Every folder that holds a file itself.</summary>
    public IEnumerable<string> Folders => _filesByFolder.Value.Select(folder => folder.Key);

    private bool IsPage(PageSource source) =>
        source.File.Text is not null
        && source.Path != SummaryFile
        && !SitePath.IsPartial(source.Path)
        && !Settings.Dialect.IsSettingsFile(source.Path)
        && (Settings.ShowsDrafts || !(source.IsDraft || Settings.Dialect.IsDraft(source)));

    private PageSource Read(string path, Catalog? earlier)
    {
        var stamp = Files.StampOf(path);
        if (earlier?.SourceAt(path) is { File.Text: not null } known && known.Stamp == stamp) return known;
        return new(path, stamp, Files.Read(path)!.Value, Settings);
    }
}
