using System.Net;

namespace MarkdownBlazor.Tests.Site.Hosting;

public sealed class ServedPathTests
{
    [Fact]
    public async Task No_spelling_of_a_path_reaches_a_file_that_is_not_served()
    {
        using var folder = new SiteFolder
        {
            ["index.md"] = "# Home",
            ["img/a.png"] = "image",
            ["late.png"] = "image",
            ["../outside.txt"] = "hidden",
            ["../outside.md"] = "hidden",
            ["../samples/a.txt"] = "hidden",
            [".env"] = "hidden",
            [".git/config.txt"] = "hidden",
            ["img/.a.png"] = "hidden",
            ["_part.md"] = "hidden",
            ["_data/keys.json"] = "hidden",
            ["Unlinked.cs"] = "hidden",
            ["draft.md"] = "---\ndraft: true\n---\nhidden",
            ["index.md~"] = "hidden",
            ["index.md.txt"] = "hidden",
            ["team/index.md"] = "---\nroles: staff\n---",
            ["team/a.png"] = "hidden",
        };
        File.CreateSymbolicLink(folder.PathOf("link.txt"), folder.PathOf("../outside.txt"));
        File.CreateSymbolicLink(folder.PathOf("link.md"), folder.PathOf("../outside.md"));
        File.CreateSymbolicLink(folder.PathOf("inner.png"), folder.PathOf("team/a.png"));
        Directory.CreateSymbolicLink(folder.PathOf("up"), folder.PathOf(".."));
        await using var server = await SiteServer.StartAsync(folder, site: site => site.AddIncludeRoot("../samples"));
        File.Delete(folder.PathOf("late.png"));
        File.CreateSymbolicLink(folder.PathOf("late.png"), folder.PathOf("../outside.txt"));

        string[] ups =
            ["../", "..%2f", "%2e%2e/", "%2e%2e%2f", "%252e%252e%252f", "..\\", "..%5c", "/../", "img/../../", "img//..//..//", "up/"];
        string[] others =
        [
            folder.PathOf("../outside.txt"), "..%2fsamples/a.txt", ".env", "%2eenv", ".git/config.txt", "img/.a.png", "_part.md", "_part",
            "_data/keys.json", "Unlinked.cs", "draft", "draft.md", "index.md~", "index.md.txt", "link.txt", "link", "link.md", "inner.png",
            "late.png", "team//a.png", "/team/a.png", "team%2fa.png", "team\\a.png", "team%5ca.png", "img/../team/a.png", "./team/a.png",
            "team./a.png", "team/a.png.", "team/a.png::$DATA", "team/a.png%00.txt", "team/a.png/",
        ];
        foreach (var path in ups.SelectMany(up => new[] { up + "outside.txt", up + "outside.md", up + "outside" }).Concat(others))
        {
            var answer = await server.GetAsync("/docs/" + path);
            Assert.True(answer.Status is HttpStatusCode.NotFound or HttpStatusCode.BadRequest, $"{path} gives {answer.Status}");
            Assert.DoesNotContain("hidden", answer.Body);
        }
        Assert.Equal("image", (await server.GetAsync("/docs/img/a.png")).Body);
    }
}
