using System.IO.Compression;
using System.Reflection.Metadata;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace MarkdownBlazor.Tests.E2E.Packages;

[Collection(typeof(InWorkshop))]
public sealed partial class PackageContentTests(Workshop workshop)
{
    private static readonly string[] Frameworks = ["net8.0", "net10.0"];
    private static readonly string[] Names =
        ["Markdown.Blazor", "Markdown.Blazor.Extras", "Markdown.Blazor.Import", "Markdown.Blazor.Site"];

    public static TheoryData<string> Ids => [.. Names];

    [Fact]
    public async Task Packing_gives_the_packages_and_their_symbols_in_one_version()
    {
        var version = await workshop.PackAsync();

        Assert.Equal(
            Names.SelectMany(id => new[] { $"{id}.{version}.nupkg", $"{id}.{version}.snupkg" }).Order(),
            Directory.GetFiles(workshop.Feed).Select(Path.GetFileName).Order());
    }

    [Theory, MemberData(nameof(Ids))]
    public async Task A_package_has_a_readme_a_licence_and_documented_code_for_both_frameworks(string id)
    {
        var files = await ReadAsync(id, "nupkg");

        Assert.Equal(("README.md", "MIT"), (Metadata(files, id, "readme").Value, Metadata(files, id, "license").Value));
        Assert.Superset(
            new HashSet<string>(
            [
                "README.md",
                "LICENSE",
                .. Frameworks.SelectMany(framework => new[] { $"lib/{framework}/{id}.dll", $"lib/{framework}/{id}.xml" }),
            ]),
            files.Keys.ToHashSet());
        Assert.DoesNotContain(files.Keys, name => name.StartsWith("content", StringComparison.Ordinal));
    }

    [Theory, MemberData(nameof(Ids))]
    public async Task A_package_and_its_symbols_hold_no_path_of_this_machine(string id)
    {
        var (package, symbols) = (await ReadAsync(id, "nupkg"), await ReadAsync(id, "snupkg"));

        foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode })
        {
            var root = encoding.GetBytes(Repository.Root);
            Assert.Empty(package.Concat(symbols).Where(file => file.Value.AsSpan().IndexOf(root) >= 0).Select(file => file.Key));
        }

        // Symbols store a path in parts, which a search of their bytes would miss.
        foreach (var framework in Frameworks)
        {
            using var provider = MetadataReaderProvider.FromPortablePdbImage([.. symbols[$"lib/{framework}/{id}.pdb"]]);
            var reader = provider.GetMetadataReader();
            Assert.NotEmpty(reader.Documents);
            Assert.All(reader.Documents, document => Assert.StartsWith("/_/src/", reader.GetString(reader.GetDocument(document).Name)));
        }
    }

    [Fact]
    public async Task The_version_and_the_commit_come_from_git()
    {
        Assert.SkipUnless(Path.Exists(Repository.PathOf(".git")), "A source archive has no history.");
        var files = await ReadAsync(Names[0], "nupkg");
        var version = Metadata(files, Names[0], "version").Value;
        var tags = (await GitAsync("tag", "--points-at", "HEAD", "--list", "v*")).Split('\n', StringSplitOptions.RemoveEmptyEntries);

        Assert.Equal(await GitAsync("rev-parse", "HEAD"), Metadata(files, Names[0], "repository").Attribute("commit")?.Value);
        if (tags.Length > 0) Assert.Contains($"v{version}", tags);
        else if (await GitAsync("rev-list", "--count", "HEAD") == "1") Assert.EndsWith("-alpha.0", version);
        else Assert.Matches(@"^\d+\.\d+\.\d+-.+\.[1-9]\d*$", version);
    }

    [Fact]
    public void The_readme_has_only_absolute_links_and_code_that_a_test_app_runs()
    {
        var readme = File.ReadAllText(Repository.PathOf("src", "PackageReadme.md"));
        var app = string.Concat(Directory.GetFiles(Repository.PathOf("tests", "E2E.Apps", "Server"), "*", SearchOption.AllDirectories)
            .Append(Repository.PathOf("README.md"))
            .Select(File.ReadAllText));
        var code = readme.Split("```").Where((_, index) => index % 2 == 1).SelectMany(fence => fence.Split('\n').Skip(1)).ToList();

        Assert.DoesNotMatch(RelativeLink(), readme);
        Assert.NotEmpty(code);
        Assert.All(code, line => Assert.Contains(line, app));
    }

    [GeneratedRegex(@"\]\((?!https://)")]
    private static partial Regex RelativeLink();

    private static async Task<string> GitAsync(params string[] arguments) =>
        (await new Command(Repository.Root, "git", arguments).RunAsync()).Trim();

    private static XElement Metadata(Dictionary<string, byte[]> files, string id, string name) =>
        XDocument.Load(new MemoryStream(files[$"{id}.nuspec"])).Descendants().Single(element => element.Name.LocalName == name);

    private async Task<Dictionary<string, byte[]>> ReadAsync(string id, string extension)
    {
        using var archive = ZipFile.OpenRead(Path.Combine(workshop.Feed, $"{id}.{await workshop.PackAsync()}.{extension}"));
        return archive.Entries.ToDictionary(entry => entry.FullName, entry =>
        {
            using var content = entry.Open();
            var bytes = new byte[entry.Length];
            content.ReadExactly(bytes);
            return bytes;
        });
    }
}
