using MarkdownBlazor.Site.Includes;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Pages;

/// <summary>
/// The site, as the plugins see it while one page is parsed. It records all that they ask, to tell when the page is stale.
/// </summary>
internal sealed class PageRun : IIncludeSource
{
    private readonly List<PageLink> _links = [];
    private readonly List<Predicate<Catalog>> _answers = [];
    private readonly string _toRoot;
    private Catalog? _catalog;

    private PageRun(Catalog catalog, string document, string toRoot)
    {
        _toRoot = toRoot;
        _catalog = catalog;
        Document = document;
    }

    public string Document { get; }

    /// <summary>The run of the page that is being parsed, or null on a lone view.</summary>
    public static PageRun? Of(PluginContext context) =>
        context.Data.TryGetValue(IIncludeSource.DataKey, out var run) ? run as PageRun : null;

    /// <param name="catalog">The site.</param>
    /// <param name="source">The page's file.</param>
    /// <param name="processor">The site's processor, or one with more plugins.</param>
    /// <param name="toRoot">What goes before each address in the site, for a tree that is not shown with the site's base address.</param>
    public static ParsedPage Parse(Catalog catalog, PageSource source, MarkdownProcessor processor, string toRoot = "")
    {
        var run = new PageRun(catalog, source.Path, toRoot);
        var tree = processor.From(source.File.Text!).WithData(IIncludeSource.DataKey, run).ToTree();

        // The tree keeps its run, and outlives the catalog.
        run._catalog = null;
        return new(source, tree, run._links, run._answers, catalog.Settings);
    }

    /// <summary>Reads a fact about the site. The page is parsed again when the answer is no longer equal.</summary>
    public T Ask<T>(Func<Catalog, T> question)
    {
        var answer = question(_catalog ?? throw new InvalidOperationException("The page has been parsed already."));
        _answers.Add(catalog => EqualityComparer<T>.Default.Equals(question(catalog), answer));
        return answer;
    }

    public IncludedFile Read(string written, string from) => Ask(catalog => SiteIncludes.Read(catalog, Document, written, from));

    public string Resolve(string written, bool isImage, SourceSpan span)
    {
        var link = new Link(written, span.File ?? Document, isImage);
        var target = written is ['#', _, ..] && !isImage
            ? new(TargetKind.Page, written) { Path = Document, Anchor = Uri.UnescapeDataString(written[1..]) }
            : Ask(catalog => catalog.Resolve(link));
        if (target.Kind == TargetKind.Elsewhere) return target.Url;
        _links.Add(new(span, link, target));
        var isRelative = target.Url is not ['#' or '/', ..] && !WrittenAddress.IsAbsolute(target.Url);
        if (!isRelative || _toRoot.Length == 0) return target.Url;
        return _toRoot + (target.Url is ['.', '/', .. var rest] ? rest : target.Url);
    }

    /// <summary>The title of the page that the link which was just resolved leads to, if all readers of this page may know it.</summary>
    public string? TitleOfLink(SourceSpan span)
    {
        if (_links is not [.., { Target.Kind: TargetKind.Page } last] || last.Span != span) return null;
        var path = last.Target.Path;
        return Ask(catalog => catalog.Access.MayShow(Document, path) ? catalog.PageAt(path)?.Title : SitePath.NameOf(last.Link.Written));
    }
}

/// <summary>A link into the site, and where it stands.</summary>
internal sealed record PageLink(SourceSpan Span, Link Link, LinkTarget Target);
