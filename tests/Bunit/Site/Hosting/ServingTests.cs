using System.Net;
using System.Text.Json;
using System.Xml.Linq;
using Microsoft.Extensions.DependencyInjection;

namespace MarkdownBlazor.Tests.Site.Hosting;

public sealed class ServingTests : IDisposable
{
    private readonly SiteFolder _folder = new()
    {
        ["index.md"] = "---\ndescription: All of it.\n---\n# Welcome",
        ["guide/index.md"] = "# Guide",
        ["guide/set up.md"] = """
            ---
            title: Set [up]
            description: Keys & locks.
            redirect_from: [old, old.html]
            ---
            See [home](../index.md), ![a](../img/a.svg) and [the code](../Shop.cs).

            ## Keys

            ::include{src=../_part.md}
            """,
        ["guide/turn.md"] = "# Turn\n\n[Gone](gone.md)",
        ["_part.md"] = "Turn the [key](guide/turn.md).",
        ["img/a.svg"] = "<svg/>",
        ["Shop.cs"] = "class Shop;",
    };

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("/app")]
    public async Task A_static_page_has_all_its_parts(string pathBase)
    {
        await using var server = await SiteServer.StartAsync(_folder, site: site => site.Title = "Shop", pathBase: pathBase);
        var docs = pathBase + "/docs";
        var page = await server.GetAsync(docs + "/guide/set%20up");

        Assert.Equal(["Set [up] · Shop"], page.Texts("title"));
        Assert.Equal(["Set [up]"], page.Texts("h1"));
        Assert.Equal(["Keys & locks."], page.Values("meta[name=description]", "content"));
        Assert.Equal([$"{docs}/", $"{docs}/Shop.cs", $"{docs}/guide/turn"], page.Values(".md-view a", "href"));
        Assert.Equal([$"{docs}/img/a.svg"], page.Values(".md-view img", "src"));
        Assert.Equal(["Welcome", "Guide", "Set [up]", "Turn"], page.Texts(".md-site-navigation a"));
        Assert.Equal([$"{docs}/guide/set%20up"], page.Values(".md-site-navigation [aria-current=page]", "href"));
        Assert.Equal(["Guide", "Set [up]"], page.Texts(".md-site-breadcrumbs li"));
        Assert.Equal([$"{docs}/guide/set%20up#keys"], page.Values(".md-toc a", "href"));
        Assert.Equal([$"{docs}/guide", $"{docs}/guide/turn"], page.Values(".md-site-pager a", "href"));
        Assert.Equal(["Welcome"], (await server.GetAsync(docs + "/")).Texts("h1"));

        var found = await server.GetAsync(docs + "?search=turn+key");
        Assert.Equal([$"{docs}/guide/set%20up#keys"], found.Values(".md-site-results a", "href"));
    }

    [Fact]
    public async Task Old_addresses_redirect_and_missing_ones_are_404()
    {
        await using var server = await SiteServer.StartAsync(_folder);

        foreach (var path in new[] { "/docs/old", "/docs/old.html" })
        {
            var moved = await server.GetAsync(path);
            Assert.Equal((HttpStatusCode.MovedPermanently, "/docs/guide/set%20up"), (moved.Status, moved.Headers["Location"]));
        }
        foreach (var path in new[] { "/docs/nothing", "/docs/nothing.md", "/docs/nothing.png", "/docs/_part", "/docs/img", "/own/nothing" })
            Assert.Equal(HttpStatusCode.NotFound, (await server.GetAsync(path)).Status);

        Assert.Contains("Nothing here", (await server.GetAsync("/own/nothing")).Body);
        Assert.Equal(["Welcome, Guide"], (await server.GetAsync("/own")).Texts("#own-navigation"));
    }

    [Fact]
    public async Task Files_are_served_in_a_sandbox_with_ranges_and_versions()
    {
        await using var server = await SiteServer.StartAsync(_folder);
        var image = await server.GetAsync("/docs/img/a.svg");

        Assert.Equal(("<svg/>", "image/svg+xml"), (image.Body, image.Headers["Content-Type"]));
        Assert.Equal(("sandbox", "nosniff"), (image.Headers["Content-Security-Policy"], image.Headers["X-Content-Type-Options"]));
        Assert.Equal("svg", (await server.GetAsync("/docs/img/a.svg", null, ("Range", "bytes=1-3"))).Body);
        var again = await server.GetAsync("/docs/img/a.svg", null, ("If-None-Match", image.Headers["ETag"]));
        Assert.Equal(HttpStatusCode.NotModified, again.Status);
        Assert.Equal("class Shop;", (await server.GetAsync("/docs/Shop.cs")).Body);
    }

    [Fact]
    public async Task The_sitemap_llms_text_copies_and_search_name_whole_addresses()
    {
        await using var server = await SiteServer.StartAsync(_folder, pathBase: "/app");
        var docs = server.Origin + "/app/docs";

        Assert.Equal(
            [docs, $"{docs}/guide", $"{docs}/guide/set%20up", $"{docs}/guide/turn"],
            XDocument.Parse((await server.GetAsync("/app/docs/sitemap.xml")).Body).Root!.Elements().Select(url => url.Value));
        Assert.Equal(
            $"""
            # Welcome

            > All of it.

            ## Pages

            - [Welcome]({docs}/index.md): All of it.

            ## Guide

            - [Guide]({docs}/guide.md)
            - [Set \[up\]]({docs}/guide/set%20up.md): Keys & locks.
            - [Turn]({docs}/guide/turn.md)

            """,
            (await server.GetAsync("/app/docs/llms.txt")).Body);
        Assert.Equal(
            "# Set \\[up\\]\n\nSee [home](../), ![a](../img/a.svg) and [the code](../Shop.cs).\n\n"
            + "## Keys\n\nTurn the [key](../guide/turn).\n",
            (await server.GetAsync("/app/docs/guide/set%20up.md")).Body);
        Assert.Equal("/app/docs/guide.md", (await server.GetAsync("/app/docs/guide/index.md")).Headers["Location"]);

        using var results = JsonDocument.Parse((await server.GetAsync("/app/docs/_search?q=lock")).Body);
        Assert.Equal("/app/docs/guide/set%20up", results.RootElement[0].GetProperty("url").GetString());
    }

    [Theory]
    [InlineData(true, 1)]
    [InlineData(null, 0)]
    public async Task A_page_shows_its_problems_only_where_that_is_on(bool? isOn, int count)
    {
        await using var server = await SiteServer.StartAsync(_folder, site: site => site.ShowProblems = isOn);
        var problems = (await server.GetAsync("/docs/guide/turn")).Texts(".md-site-problems li");

        Assert.Equal(count, problems.Length);
        Assert.All(problems, problem => Assert.StartsWith("guide/turn.md(3,1): error MB080", problem));
        Assert.Equal(HttpStatusCode.NotFound, (await server.GetAsync("/docs/_changes")).Status);
    }

    [Fact]
    public async Task The_first_request_parses_one_page_and_a_later_one_none()
    {
        var counter = new CountingPlugin();
        await using var server = await SiteServer.StartAsync(_folder, options => options.Plugins.Add(counter));
        var atStart = counter.Calls;

        await server.GetAsync("/docs/guide/turn");
        Assert.Equal(2, counter.Calls - atStart);

        await server.GetAsync("/docs/guide/turn", role: "another");
        Assert.Equal(2, counter.Calls - atStart);
    }

    [Fact]
    public async Task A_page_of_a_large_site_lists_only_its_own_group()
    {
        for (var i = 0; i < 420; i++) _folder[$"part{i % 20}/page{i}.md"] = "";
        await using var server = await SiteServer.StartAsync(_folder);

        Assert.Equal(21 + 19 + 2, (await server.GetAsync("/docs/part3/page3")).Texts(".md-site-navigation a").Length);
    }

    [Fact]
    public void A_mistake_in_the_registration_throws()
    {
        var services = new ServiceCollection().AddMarkdownSite(_folder.Root, site => site.Profile = "typo");
        Assert.Throws<InvalidOperationException>(() => services.AddMarkdownSite(_folder.Root));

        using var provider = services.AddMarkdownSite("gone", _folder.PathOf("gone")).BuildServiceProvider();
        Assert.Contains("'typo'", Assert.Throws<InvalidOperationException>(provider.GetService<MarkdownSite>).Message);
        Assert.Throws<DirectoryNotFoundException>(() => provider.GetKeyedService<MarkdownSite>("gone"));
    }
}
