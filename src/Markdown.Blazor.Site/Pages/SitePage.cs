using MarkdownBlazor.Site.Access;
using MarkdownBlazor.Site.Pages;

namespace MarkdownBlazor;

/// <summary>A page of a <see cref="MarkdownSite"/>. It does not change: after its file is saved, the site has a new one.</summary>
public sealed class SitePage
{
    private readonly SiteSettings _settings;
    private readonly Lazy<ParsedPage> _parsed;

    /// <summary>The last parse of this file, from this catalog or an earlier one.</summary>
    private ParsedPage? _latest;

    internal SitePage(Catalog catalog, PageSource source, SitePage? earlier)
    {
        _settings = catalog.Settings;
        _latest = earlier?._latest;
        _parsed = new(() => Parse(catalog));
        Source = source;
        Address = AddressBook.AddressOf(source, _settings.Dialect);
        Rules = catalog.Access.For(source.Path);
    }

    /// <summary>The file, from the site's folder: <c>guide/set up.md</c>.</summary>
    public string Path => Source.Path;

    /// <summary>The address in the site, without escapes: <c>guide/set up</c>. That of the home page is empty.</summary>
    public string Address { get; }

    /// <summary>The address in the app, for a link: <c>/docs/guide/set%20up</c>. It lacks the app's path base.</summary>
    public string Url => _settings.UrlOf(Address);

    /// <summary>The address of the page as Markdown: <c>/docs/guide/set%20up.md</c>. It lacks the app's path base.</summary>
    public string MarkdownUrl => _settings.UrlOf(MarkdownAddress);

    /// <summary>The <c>title</c> of the front matter, else the first heading of the top rank, else words from the file's name.</summary>
    public string Title => Source.Title ?? PageTitle.FromPath(Path, _settings.Options);

    /// <summary>The <c>description</c> of the front matter.</summary>
    public string? Description => Source.Description;

    /// <summary>The front matter, which is known without parsing the page. <see cref="Tree"/> binds it to the app's own type.</summary>
    public IReadOnlyDictionary<string, object?> FrontMatter => Source.FrontMatter;

    /// <summary>
    /// The content, parsed at first use and shared by all readers. Its links count from the site's address, so give a view
    /// <see cref="MarkdownSite.BaseUrl"/>.
    /// </summary>
    public MarkdownTree Tree => Parsed.Tree;

    internal string MarkdownAddress => Address.Length == 0 ? "index.md" : $"{Address}.md";

    internal PageSource Source { get; }

    internal ParsedPage Parsed => _parsed.Value;

    /// <summary>Its own rules and those of its folders.</summary>
    internal ImmutableArray<AccessRule> Rules { get; }

    /// <summary>Returns <see cref="Path"/>.</summary>
    public override string ToString() => Path;

    private ParsedPage Parse(Catalog catalog)
    {
        if (_latest?.HoldsFor(Source, catalog) != true) _latest = PageRun.Parse(catalog, Source, _settings.Processor);
        return _latest;
    }
}
