using System.Security.Claims;

namespace MarkdownBlazor.Tests.Site;

/// <summary>A site in a temporary folder. It has a parent of its own, for the files that lie outside it.</summary>
internal sealed class SiteFolder : IDisposable
{
    private readonly DirectoryInfo _parent = Directory.CreateTempSubdirectory();
    private MarkdownSite? _site;
    private int _saves;

    public SiteFolder() => Directory.CreateDirectory(Root);

    public string Root => Path.Combine(_parent.FullName, "site");

    public MarkdownOptions Options { get; init; } = new MarkdownOptions().WithSamples();

    public MarkdownSiteOptions SiteOptions { get; } = new();

    public MarkdownSite Site => _site ??= new(Root, Options, SiteOptions);

    /// <summary>What the check prints, a line for each diagnostic.</summary>
    public string Report => string.Join('\n', Site.Check());

    public string this[string path]
    {
        set
        {
            var file = PathOf(path);
            Directory.CreateDirectory(Path.GetDirectoryName(file)!);
            File.WriteAllText(file, value);

            // Two saves may fall into one tick of the file system's clock.
            File.SetLastWriteTimeUtc(file, new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc).AddMinutes(_saves++));
        }
    }

    public static ClaimsPrincipal User(params string[] roles) =>
        new(new ClaimsIdentity(roles.Select(role => new Claim(ClaimTypes.Role, role)), "test"));

    public string PathOf(string path) => Path.GetFullPath(Path.Combine(Root, path));

    public SitePage Page(string path) => Site.Pages.Single(page => page.Path == path);

    public string Html(string path) => Page(path).Tree.ToHtml();

    public string Text(string path) => Page(path).Tree.ToPlainText();

    public void Dispose()
    {
        _site?.Dispose();
        _parent.Delete(recursive: true);
    }
}
