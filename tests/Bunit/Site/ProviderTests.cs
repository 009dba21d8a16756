using System.Reflection;
using Microsoft.Extensions.FileProviders;

namespace MarkdownBlazor.Tests.Site;

public sealed class ProviderTests
{
    [Fact]
    public async Task Embedded_files_keep_their_folders_and_the_rules_of_those()
    {
        var assembly = new Resources(new()
        {
            ["App.docs.index.md"] = "# Home\n\n![Logo](img/logo.png) [Plan](team/plan.md)",
            ["App.docs.img.logo.png"] = "x",
            ["App.docs.team.index.md"] = "---\nroles: staff\n---",
            ["App.docs.team.plan.md"] = "# Plan",
            ["App.docs..git.notes.md"] = "x",
        });
        using var site = new MarkdownSite(new EmbeddedFileProvider(assembly, "App.docs"));

        Assert.Equal(["index.md", "team/index.md", "team/plan.md"], site.Pages.Select(page => page.Path));
        Assert.Empty(site.Check());
        Assert.Equal("index.md", Assert.Single((await site.ReadAsAsync(null)).Pages).Path);
    }

    private sealed class Resources(Dictionary<string, string> files) : Assembly
    {
        public override string Location => "";

        public override string[] GetManifestResourceNames() => [.. files.Keys];

        public override Stream GetManifestResourceStream(string name) => new MemoryStream(System.Text.Encoding.UTF8.GetBytes(files[name]));
    }
}
