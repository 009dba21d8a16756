using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Pages;

/// <summary>Guesses which file a dead path meant: one with a near name in its folder, or one with its name in another.</summary>
internal static class NearestFile
{
    /// <summary>Keeps a check linear when thousands of links die in one large folder.</summary>
    private const int MostCandidates = 1_000;

    /// <returns>A sentence with the path as the linking file would write it, or nothing.</returns>
    public static string Suggest(Catalog catalog, string path, string from) =>
        Find(catalog, path) is { } found ? Problem.Suggest(SitePath.RelativeTo(SitePath.FolderOf(from), found)) : "";

    private static string? Find(Catalog catalog, string path)
    {
        var name = Path.HasExtension(path) ? SitePath.NameOf(path) : SitePath.NameOf(path) + ".md";
        var folder = SitePath.FolderOf(path);
        return NearIn(catalog, folder, name)
            ?? Moved(catalog, path, name)
            ?? (Spelling.Nearest(folder, catalog.Folders.Take(MostCandidates)) is { } other ? NearIn(catalog, other, name) : null);
    }

    /// <summary>Names compare without their extensions, which would make all short ones near.</summary>
    private static string? NearIn(Catalog catalog, string folder, string name)
    {
        var files =
            catalog.FilesIn(folder).Take(MostCandidates).Where(file => SitePath.IsMarkdown(file) == SitePath.IsMarkdown(name)).ToList();
        var stems = files.ConvertAll(file => SitePath.WithoutExtension(SitePath.NameOf(file)));
        return Spelling.Nearest(SitePath.WithoutExtension(name), stems) is { } stem ? files[stems.IndexOf(stem)] : null;
    }

    private static string? Moved(Catalog catalog, string path, string name)
    {
        var namesakes = catalog.FilesNamed(name).Take(MostCandidates).ToList();
        return namesakes.Count == 1 ? namesakes[0] : Spelling.Nearest(path, namesakes);
    }
}
