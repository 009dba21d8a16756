using System.Xml.Linq;

namespace MarkdownBlazor.Tests.E2E.Packages;

/// <summary>A folder outside the checkout, where the packages are built once and apps are built with them.</summary>
public sealed class Workshop : IDisposable
{
    // The ordinary build has run the analyzers. A response file above either folder must not change what is built.
    private static readonly string[] BuildArguments = ["-noAutoResponse", "-p:RunAnalyzers=false"];

    private readonly string _root = Directory.CreateTempSubdirectory("markdown-blazor-").FullName;
    private readonly Lazy<Task<string>> _version;
    private readonly Lazy<Task<Dictionary<string, string>>> _installed;

    public Workshop() => (_version, _installed) = (new(PackOnceAsync), new(InstallAsync));

    internal string Feed => PathOf("feed");

    public void Dispose()
    {
        // Git makes its objects read-only, which stops Windows from deleting them.
        foreach (var file in Directory.EnumerateFiles(_root, "*", SearchOption.AllDirectories))
            File.SetAttributes(file, FileAttributes.Normal);
        Directory.Delete(_root, recursive: true);
    }

    internal string PathOf(string name) => Path.Combine(_root, name);

    /// <summary>Fills <see cref="Feed"/>, and returns the packages' version.</summary>
    internal Task<string> PackAsync() => _version.Value;

    internal async Task<PublishedApp> PublishWithPackagesAsync(string app, Dictionary<string, string>? properties = null) =>
        await PublishAsync(app, (await _installed.Value).Concat(properties ?? []).ToDictionary());

    /// <summary>Publishes a new copy of one of the apps in tests/E2E.Apps.</summary>
    internal Task<PublishedApp> PublishAsync(string app, Dictionary<string, string> properties) =>
        PublishAsync(CopyApps(), app, properties);

    /// <summary>Makes an app from one of the SDK's templates, adds one of our packages, and publishes it after an edit.</summary>
    internal async Task<PublishedApp> PublishTemplateAsync(
        string template, string app, Action<string> edit, string package = "Markdown.Blazor")
    {
        var folder = Directory.CreateDirectory(PathOf(Path.GetRandomFileName())).FullName;
        await new Command(folder, "dotnet", "new", template, "-n", app, "--no-restore").RunAsync();
        await new Command(folder, "dotnet", "add", app, "package", package, "-v", await PackAsync(), "--no-restore").RunAsync();
        edit(Path.Combine(folder, app));
        return await PublishAsync(folder, app, new(await _installed.Value) { ["CompressionEnabled"] = "false", ["NuGetAudit"] = "false" });
    }

    private static async Task<PublishedApp> PublishAsync(string folder, string app, Dictionary<string, string> properties)
    {
        var aspNetCore = XDocument.Load(Repository.PathOf("Directory.Packages.props")).Descendants("AspNetCoreVersion").Single().Value;
        var publish = new Command(folder, "dotnet", ["publish", app, "-o", "published", .. BuildArguments])
        {
            Variables = new Dictionary<string, string>(properties) { ["AspNetCoreVersion"] = aspNetCore },
        };
        return new(app, Path.Combine(folder, "published"), await publish.RunAsync());
    }

    private async Task<string> PackOnceAsync()
    {
        await new Command(Repository.Root, "dotnet", ["pack", "-o", Feed, .. BuildArguments]).RunAsync();
        return Path.GetFileNameWithoutExtension(Directory.GetFiles(Feed, "Markdown.Blazor.Import.*.nupkg").Single())[
            "Markdown.Blazor.Import.".Length..];
    }

    /// <summary>
    /// Unpacks our packages into a package folder of their own, which NuGet looks in first. The user's folder is only a fallback
    /// for the dependencies, so a stale copy there is never used, and nothing is added to it.
    /// </summary>
    private async Task<Dictionary<string, string>> InstallAsync()
    {
        var properties = new Dictionary<string, string>
        {
            ["MarkdownBlazorVersion"] = await PackAsync(),
            ["RestorePackagesPath"] = PathOf("packages"),
        };
        await new Command(CopyApps(), "dotnet", ["restore", "Install", "--source", Feed, .. BuildArguments]) { Variables = properties }
            .RunAsync();
        var usersFolder = await new Command(Repository.Root, "dotnet", "nuget", "locals", "global-packages", "--list").RunAsync();
        return new(properties) { ["RestoreAdditionalProjectFallbackFolders"] = usersFolder.Split("global-packages:")[^1].Trim() };
    }

    private string CopyApps()
    {
        var (source, target) = (Repository.PathOf("tests", "E2E.Apps"), PathOf(Path.GetRandomFileName()));
        foreach (var file in Directory.EnumerateFiles(source, "*", SearchOption.AllDirectories))
        {
            var copy = new FileInfo(Path.Combine(target, Path.GetRelativePath(source, file)));
            copy.Directory!.Create();
            File.Copy(file, copy.FullName);
        }
        return target;
    }
}

/// <summary>The tests that share a <see cref="Workshop"/>. Their builds take every core, and would make other tests time out.</summary>
[CollectionDefinition(DisableParallelization = true)]
public sealed class InWorkshop : ICollectionFixture<Workshop>;
