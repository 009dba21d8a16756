using MarkdownBlazor.Extras;

namespace MarkdownBlazor.Demo.Manual;

/// <summary>The README and the pages of docs/, each parsed once and shared by all readers.</summary>
public sealed class ManualLibrary
{
    private const string Readme = "README.md";

    /// <param name="files">The texts by their paths in the repository.</param>
    public ManualLibrary(IReadOnlyDictionary<string, string> files)
    {
        var listed = ListedPages(files.GetValueOrDefault(Readme, "")).Prepend((Path: Readme, Title: "Overview")).ToList();
        var paths = listed.Select(page => page.Path).Where(files.ContainsKey).Union(files.Keys.Order(StringComparer.Ordinal));
        Articles = [.. paths.Select(path => Read(path, files, listed.Find(page => page.Path == path).Title))];
    }

    /// <summary>The pages in the order of the README's table, then those that it does not list.</summary>
    public IReadOnlyList<ManualArticle> Articles { get; }

    public static ManualLibrary FromResources()
    {
        var assembly = typeof(ManualLibrary).Assembly;
        return new(assembly.GetManifestResourceNames()
            .Where(name =>
                name == Readme || (name.StartsWith("docs/", StringComparison.Ordinal) && name.EndsWith(".md", StringComparison.Ordinal)))
            .ToDictionary(name => name, assembly.ReadText));
    }

    private static IEnumerable<(string Path, string Title)> ListedPages(string readme) =>
        from row in new MarkdownProcessor().Parse(readme).Children.Descendants().OfType<ElementNode>()
        where row.Name == "tr"
        from link in row.Children.Take(1).OfType<ElementNode>().SelectMany(cell => cell.Children.Descendants()).OfType<ElementNode>()
        where link.Name == "a"
        select (link.GetAttribute("href") ?? "", link.Children.GetText());

    private static ManualArticle Read(string path, IReadOnlyDictionary<string, string> files, string? listedTitle)
    {
        var options = new MarkdownOptions();
        options.UseHighlighting().UseMath().UseMermaid();
        options.Headings.Permalinks = true;
        options.Security.RewriteUrl = address => ToRoute(address, path, files);
        var tree = new MarkdownProcessor(options).Parse(files[path]);

        // A table that names a page by its file gives no title.
        var title = listedTitle?.EndsWith(".md", StringComparison.Ordinal) == false
            ? listedTitle
            : tree.Outline.Select(heading => heading.Text).FirstOrDefault(path);
        return new(RouteOf(path), title, tree);
    }

    /// <summary>Maps a link between files to one between routes. A link to a file that the site lacks keeps only its text.</summary>
    private static string? ToRoute(UrlContext address, string from, IReadOnlyDictionary<string, string> files)
    {
        var repository = new Uri("https://repository.invalid/");
        if (address.Url.StartsWith('#')
            || !Uri.TryCreate(new Uri(repository, from), address.Url, out var target)
            || target.Host != repository.Host)
        {
            return address.Url;
        }
        var path = target.AbsolutePath[1..];
        return address.Kind == UrlKind.Image ? path : files.ContainsKey(path) ? RouteOf(path) + target.Fragment : null;
    }

    private static string RouteOf(string path) => path == Readme ? "docs" : path[..^".md".Length];
}
