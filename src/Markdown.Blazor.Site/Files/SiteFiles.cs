using Microsoft.Extensions.FileProviders;

namespace MarkdownBlazor.Site.Files;

/// <summary>
/// The files that a site had at one moment. A path is only ever looked up here, so no spelling of one reaches another file.
/// </summary>
internal sealed class SiteFiles
{
    private readonly FileRoot _root;
    private readonly IReadOnlyDictionary<string, FileRoot> _includeRoots;
    private readonly int _maxLength;
    private readonly Dictionary<string, IFileInfo> _files;
    private readonly Dictionary<string, string> _spellings = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="root">The site's folder.</param>
    /// <param name="includeRoots">The other folders that includes may read, by their paths from the site's.</param>
    /// <param name="maxLength">The most characters that are read from a file.</param>
    public SiteFiles(FileRoot root, IReadOnlyDictionary<string, FileRoot> includeRoots, int maxLength)
    {
        _root = root;
        _includeRoots = includeRoots;
        _maxLength = maxLength;
        _files = root.List(Problems);
        Paths = [.. _files.Keys.Order(StringComparer.Ordinal)];
        foreach (var path in Paths) _spellings.TryAdd(path, path);
    }

    public IReadOnlyList<string> Paths { get; }

    public List<MarkdownDiagnostic> Problems { get; } = [];

    public bool Contains(string path) => _files.ContainsKey(path);

    /// <summary>The path in the file's own letter case, or null if the site has no such file.</summary>
    public string? Spell(string path) => Contains(path) ? path : _spellings.GetValueOrDefault(path);

    /// <summary>Whether a path that leaves the site lies in a root for includes.</summary>
    public bool IsInIncludeRoot(string path) => _includeRoots.Keys.Any(prefix => IsUnder(prefix, path));

    public FileStamp StampOf(string path) => FileStamp.Of(Find(path)?.File);

    /// <summary>Opens a file of the site's own folder.</summary>
    public Stream Open(string path) => FileRoot.Open(path, _files[path]);

    /// <summary>Reads a file of the site or of a root for includes. It gives null if there is none.</summary>
    public FileText? Read(string path) =>
        Find(path) is var (pathInRoot, file) ? FileText.Read(() => FileRoot.Open(pathInRoot, file), _maxLength) : null;

    private static bool IsUnder(string prefix, string path) => path.StartsWith(prefix + '/', StringComparison.Ordinal);

    private (string PathInRoot, IFileInfo File)? Find(string path)
    {
        if (_files.TryGetValue(path, out var own)) return (path, own);
        foreach (var (prefix, root) in _includeRoots)
        {
            if (!IsUnder(prefix, path)) continue;
            var pathInRoot = path[(prefix.Length + 1)..];
            if (root.Find(pathInRoot) is { } file && !IsInSiteFolder(file)) return (pathInRoot, file);
        }
        return null;
    }

    /// <summary>A root that holds the site must not be a second way to its files, past their rules.</summary>
    private bool IsInSiteFolder(IFileInfo file) =>
        _root.Provider is PhysicalFileProvider site && file.PhysicalPath?.StartsWith(site.Root, StringComparison.OrdinalIgnoreCase) == true;
}
