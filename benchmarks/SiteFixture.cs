namespace MarkdownBlazor.Benchmarks;

/// <summary>
/// A temporary folder of 5 KB pages with front matter, links to each other, words of their own, and in every tenth an include.
/// </summary>
internal sealed class SiteFixture : IDisposable
{
    private const int PagesInFolder = 50;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();
    private readonly string _body = Texts.Make(Shape.Mixed, 5_000);
    private readonly int _pages;
    private int _saves;

    public SiteFixture(int pages)
    {
        _pages = pages;
        _body = _body[.._body.LastIndexOf("\n## ", StringComparison.Ordinal)];
        File.WriteAllText(Path.Combine(Root, "_note.md"), "A note that **many** pages share.\n");
        for (var page = 0; page < pages; page++) Save(page);
    }

    public string Root => _folder.FullName;

    public void Save(int page)
    {
        var random = new Random(_saves++);
        var links = Enumerable.Range(0, 5).Select(_ => $"[another page](../{PathOf(random.Next(_pages))}#notes)");
        var words = Enumerable.Range(0, 40).Select(_ => $"term{random.Next(30_000)}");
        var include = page % 10 == 0 ? "::include{src=../_note.md}\n" : "";

        var file = Path.Combine(Root, PathOf(page));
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        File.WriteAllText(
            file,
            $"---\ndescription: About page {page}.\norder: {page}\n---\n# Page {page}\n\nSee {string.Join(", ", links)}.\n\n"
            + $"{_body}\n## Notes\n\nThe view renders {string.Join(' ', words)}\n\n{include}");
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private static string PathOf(int page) => $"part{page / PagesInFolder}/page{page}.md";
}
