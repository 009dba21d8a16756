using System.Text;

namespace MarkdownBlazor.Tests.Site;

public sealed class PageTests
{
    [Fact]
    public void Markdown_files_are_pages_unless_they_are_hidden_or_drafts()
    {
        using var folder = new SiteFolder
        {
            ["README.md"] = "Hello",
            ["02-set-up.mdx"] = "```sh\n# a comment\n```",
            ["guide/index.md"] = "Intro\n\n# The *guide*",
            ["guide/a b.md"] = "---\ntitle: Given\ndescription: Short.\n---\n# Other",
            ["guide/ref.md"] = "# [Linked][x]\n\n[x]: /y",
            ["guide/old.md"] = "---\nslug: new\n---\nSetext\n===",
            ["guide/top.md"] = "+++\nslug = '/up'\n+++",
            ["draft.md"] = "---\ndraft: true\n---",
            ["_part.md"] = "x",
            ["_parts/a.md"] = "x",
            [".hidden/a.md"] = "x",
        };
        folder.SiteOptions.BasePath = "/docs";

        Assert.Equal(
            [
                "02-set-up.mdx /docs/02-set-up Set up", "README.md /docs Home", "guide/a b.md /docs/guide/a%20b Given",
                "guide/index.md /docs/guide The guide", "guide/old.md /docs/guide/new Setext", "guide/ref.md /docs/guide/ref Linked",
                "guide/top.md /docs/up Top",
            ],
            folder.Site.Pages.Select(page => $"{page.Path} {page.Url} {page.Title}"));
        Assert.Equal("Short.", folder.Page("guide/a b.md").Description);
    }

    [Theory]
    [InlineData("b.md", "guide/renamed")]
    [InlineData("b", "guide/renamed")]
    [InlineData("b.html#keys", "guide/renamed#keys")]
    [InlineData("renamed?x=1", "guide/renamed?x=1")]
    [InlineData("../", "./")]
    [InlineData("..\\index.md", "./")]
    [InlineData("/docs/guide/b.md", "guide/renamed")]
    [InlineData("/docs/before", "guide/renamed")]
    [InlineData("../img/a%20b.png", "img/a%20b.png")]
    [InlineData("/account", "/account")]
    [InlineData("/docsx", "/docsx")]
    public void A_link_becomes_the_address_of_what_it_names(string written, string expected)
    {
        using var folder = new SiteFolder
        {
            ["index.md"] = "",
            ["guide/a.md"] = $"<a href=\"{written}\">x</a>",
            ["guide/b.md"] = "---\nslug: renamed\nredirect_from: before\n---\n## Keys",
            ["img/a b.png"] = "x",
        };
        folder.SiteOptions.BasePath = "docs/";

        Assert.Equal(expected, Dom.Parse(folder.Html("guide/a.md")).QuerySelector("a")!.GetAttribute("href"));
        Assert.Equal("", folder.Report);
    }

    [Fact]
    public void Under_Strict_a_link_names_the_prefixed_id()
    {
        using var folder = new SiteFolder { ["a.md"] = "[](b.md#keys) [own](#here)\n\n## Here", ["b.md"] = "# B\n\n## Keys" };
        folder.Options.Security.Level = SecurityLevel.Strict;

        Assert.Contains("<a href=\"b#user-content-keys\">B</a>", folder.Html("a.md"));
        Assert.Equal("", folder.Report);
    }

    [Fact]
    public void The_apps_options_stay_as_they_were()
    {
        using var folder = new SiteFolder { ["a.md"] = "x" };
        Assert.Single(folder.Site.Pages);
        Assert.Empty(folder.Options.Plugins.GetAdded());
    }

    [Fact]
    public void A_file_that_cannot_be_read_is_reported_and_the_others_serve()
    {
        using var folder = new SiteFolder { ["index.md"] = new('x', 200), ["good.md"] = "Fine." };
        folder.Options.Limits.MaxLength = 100;
        File.WriteAllBytes(folder.PathOf("binary.md"), [0x89, .. "PNG\r\n\x1a\n"u8, 0, 0]);
        File.WriteAllBytes(folder.PathOf("old.md"), Encoding.Latin1.GetBytes("Café"));

        Assert.Equal(["Fine.", "Café"], folder.Site.Pages.Select(page => page.Tree.ToPlainText()));
        Assert.Equal(["binary.md MB089", "index.md MB089", "old.md MB008"], folder.Site.Check().Select(d => $"{d.Position.File} {d.Code}"));
    }

    [Fact]
    public void Saving_a_file_redoes_only_the_pages_that_it_affects()
    {
        using var folder = new SiteFolder
        {
            ["edited.md"] = "One",
            ["includes.md"] = "::include{src=_outer.md}",
            ["links.md"] = "[x](edited.md)",
            ["waits.md"] = "[x](new.md)",
            ["_outer.md"] = "::code{src=a.cs}",
            ["a.cs"] = "int a;",
        };
        string[] Redone(string path, string text)
        {
            var before = folder.Site.Pages.Select(page => page.Tree).ToHashSet();
            folder[path] = text;
            folder.Site.Refresh();
            return [.. folder.Site.Pages.Where(page => !before.Contains(page.Tree)).Select(page => page.Path)];
        }

        Assert.Equal(["edited.md"], Redone("edited.md", "Two"));
        Assert.Equal(["includes.md"], Redone("a.cs", "int b;"));
        Assert.Equal("int b;", folder.Text("includes.md"));
        Assert.Equal(["edited.md", "links.md"], Redone("edited.md", "---\nslug: moved\n---"));
        Assert.Equal(["new.md", "waits.md"], Redone("new.md", "New"));
        Assert.Empty(Redone("picture.png", "x"));
    }
}
