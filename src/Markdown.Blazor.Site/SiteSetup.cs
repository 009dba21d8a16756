using MarkdownBlazor.Site.Files;
using MarkdownBlazor.Site.Pages;
using MarkdownBlazor.Site.Text;
using Microsoft.Extensions.FileProviders;

namespace MarkdownBlazor.Site;

/// <summary>Turns what the app gives into a site's settings, and throws at a programmer's mistake.</summary>
internal static class SiteSetup
{
    public static PhysicalFileProvider OpenFolder(string folder)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(folder);
        var path = Path.GetFullPath(folder);
        if (Directory.Exists(path)) return new(path);
        throw new DirectoryNotFoundException(
            $"The site's folder '{path}' does not exist. In a published app, copy it there with a Content item in the project file.");
    }

    /// <param name="files">The site's folder.</param>
    /// <param name="given">The app's options, which stay as they are.</param>
    /// <param name="site">The site's options.</param>
    /// <param name="owned">Gets the providers that are opened here.</param>
    public static SiteSettings Create(IFileProvider files, MarkdownOptions? given, MarkdownSiteOptions site, List<IDisposable> owned)
    {
        var options = (given?.Copy() ?? new()).UseSiteSyntax();
        return new()
        {
            Root = new(files),
            IncludeRoots = site.IncludeRoots.DistinctBy(root => root.Path)
                .ToDictionary(root => root.Path, root => new FileRoot(root.Files ?? OpenBeside(files, root.Path, owned))),
            Options = options,
            Processor = new(options),
            Dialect = options.Plugins.GetAdded().OfType<Dialect>().LastOrDefault() ?? Dialect.None,
            Rules = [.. site.Rules],
            ShowsDrafts = site.ShowDrafts,
            Title = site.Title,
            Data = new Dictionary<string, object?>(site.Data, StringComparer.OrdinalIgnoreCase),
            EditUrl = site.EditUrl,
            BasePath = site.BasePath is null ? null : ToBasePath(site.BasePath),
        };
    }

    public static string ToBasePath(string written) => ('/' + written.Trim('/')).TrimEnd('/');

    /// <summary>A rule for a path with a slip in it would leave the right one open.</summary>
    public static void ThrowIfRuleMisses(Catalog catalog)
    {
        var paths = catalog.Files.Paths;
        foreach (var (path, _) in catalog.Settings.Rules)
        {
            if (path.Length == 0 || paths.Any(file => (file + '/').StartsWith(path + '/', StringComparison.OrdinalIgnoreCase))) continue;
            var nearest = Spelling.Nearest(path, catalog.Folders.Concat(paths));
            throw new InvalidOperationException($"The site has a rule for '{path}', but no such folder or file.{Problem.Suggest(nearest)}");
        }
    }

    private static PhysicalFileProvider OpenBeside(IFileProvider site, string path, List<IDisposable> owned)
    {
        if (site is not PhysicalFileProvider folder)
            throw new InvalidOperationException($"The site's files are not on disk, so AddIncludeRoot needs a provider for '{path}'.");
        var provider = OpenFolder(Path.Combine(folder.Root, path));
        owned.Add(provider);
        return provider;
    }
}
