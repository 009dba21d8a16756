using System.Net;
using System.Security.Cryptography;
using MarkdownBlazor.Writing.Markdown;
using Microsoft.Extensions.DependencyInjection;

namespace MarkdownBlazor.Tests.Site.Hosting;

public sealed class ServedAccessTests
{
    private static readonly string[] Listings =
        ["/docs", "/docs/open", "/docs/open.md", "/docs/sitemap.xml", "/docs/llms.txt", "/docs/_search?q=hidden", "/docs/_search?q=hiddem"];

    [Fact]
    public async Task Every_way_to_a_closed_folder_obeys_its_rule()
    {
        using var folder = new SiteFolder
        {
            ["index.md"] = "# Home",
            ["open.md"] = "# Open",
            ["hidden/index.md"] = "---\npolicy: Bosses\ntitle: Hidden\n---\n[Hidden data](data.bin2)",
            ["hidden/plan.md"] = "---\nredirect_from: before\n---\n# Hidden plan",
            ["hidden/chart.png"] = "hidden",
            ["hidden/data.bin2"] = "hidden",
        };
        string[] closed = ["hidden", "hidden/plan", "HIDDEN/Plan/", "hidden.md", "hidden/plan.md", "Hidden/chart.png", "hidden/data.bin2"];
        await using var server = await SiteServer.StartAsync(folder);

        // The boss comes first, so that anything which is kept from one request for the next would show.
        foreach (var path in closed) Assert.Contains("hidden", (await server.GetAsync("/docs/" + path, "admin")).Body.ToLowerInvariant());
        foreach (var path in Listings.Except(["/docs/open.md"]))
            Assert.Contains("hidden/plan", (await server.GetAsync(path, "admin")).Body);
        Assert.Contains("private", (await server.GetAsync("/docs/hidden/chart.png", "admin")).Headers["Cache-Control"]);

        foreach (var role in new[] { null, "staff" })
        {
            foreach (var path in closed.Append("before").Append("hidden/index.md"))
                Assert.Equal((path, HttpStatusCode.NotFound), (path, (await server.GetAsync("/docs/" + path, role)).Status));
            foreach (var path in Listings) AssertShowsNoSecret(await server.GetAsync(path, role));
        }
        var refused = await server.GetAsync("/own/hidden/plan");
        Assert.Equal((HttpStatusCode.Forbidden, "Sign in"), (refused.Status, refused.Texts("p").Single()));
    }

    [Fact]
    public async Task Nothing_shows_what_the_page_does_not()
    {
        using var key = RSA.Create(2048);
        using var folder = new SiteFolder
        {
            ["index.md"] = "---\ndescription: Pin ::hidden::\n---\n# Home <AuthorizeView>hidden</AuthorizeView>",
            ["open.md"] = """
                ---
                owner: hidden
                ---
                <AuthorizeView Roles="admin">

                # hidden title

                hidden[^1] [file](pay.bin2)

                ::include{src=_part.md}

                </AuthorizeView>

                Shown, <!-- hidden -->::hidden::

                ::include{src=_guarded.md lines=2}

                ::code{src=_guarded.md}

                [^1]: hidden note.

                [#!encrypt]()

                ## hidden heading
                """,
            ["_part.md"] = "## hidden part\n\nText[^1]\n\n[^1]: hidden note.",
            ["_guarded.md"] = "<AuthorizeView Roles=\"admin\">\nhidden\n</AuthorizeView>",
            ["pay.bin2"] = "hidden",
        };
        await using var server = await SiteServer.StartAsync(folder, options =>
        {
            options.Mask.Enabled = true;
            options.Encryption.PublicKey = key.ExportRSAPublicKeyPem();
            options.FrontMatter.IncludeSource = true;
        });

        Assert.Contains("hidden part", (await server.GetAsync("/docs/open", "admin")).Body);
        foreach (var path in Listings.Concat(["/docs/index.md", "/docs/_search?q=shown"])) AssertShowsNoSecret(await server.GetAsync(path));
        Assert.Equal("# Open\n\nShown, ######\n\n```markdown\n\n```\n", (await server.GetAsync("/docs/open.md")).Body);
        Assert.Equal(HttpStatusCode.NotFound, (await server.GetAsync("/docs/pay.bin2")).Status);
    }

    [Fact]
    public async Task Only_a_reader_whose_values_take_a_branch_gets_any_of_it()
    {
        using var folder = new SiteFolder
        {
            ["index.md"] = "# Version {$version}",
            ["open.md"] = """
                ---
                beta: false
                ---
                :::if[$user.boss]
                # hidden title

                ## hidden heading

                hidden[^1] [file](pay.bin2)

                ::include{src=_part.md}
                ::else
                Everyone else.
                :::

                :::if[$page.beta or $version < 2]
                hidden beta
                ::else
                Stable {$version}.
                :::

                ::include{src=_branch.md lines=2}

                ::include{src="_branch.md#hidden"}

                [^1]: hidden note.
                """,
            ["_part.md"] = "hidden part[^1]\n\n[^1]: hidden note of the part.",
            ["_branch.md"] = ":::if[$user.boss]\n## hidden\n:::",
            ["pay.bin2"] = "hidden",
        };
        await using var server = await SiteServer.StartAsync(folder, site: site => site.Data["version"] = 2);

        var forBoss = await server.GetAsync("/personal/open", "admin");
        Assert.Equal(["hidden heading"], forBoss.Texts(".md-toc a"));
        Assert.Contains("hidden note of the part.", forBoss.Body);
        Assert.Contains("Everyone else.", (await server.GetAsync("/personal/open")).Body);

        foreach (var path in Listings.Append("/personal/open")) AssertShowsNoSecret(await server.GetAsync(path));
        AssertShowsNoSecret(await server.GetAsync("/docs/_search?q=hidden", "admin"));
        Assert.Equal("# Open\n\nStable 2.\n", (await server.GetAsync("/docs/open.md", "admin")).Body);
        Assert.Equal(["Version 2"], (await server.GetAsync("/docs")).Texts("title"));
        Assert.Equal(HttpStatusCode.NotFound, (await server.GetAsync("/docs/pay.bin2")).Status);
    }

    [Fact]
    public async Task A_policy_that_the_app_lacks_closes_its_page_and_is_reported()
    {
        using var folder = new SiteFolder { ["index.md"] = "# Home", ["a.md"] = "---\npolicy: Boses\n---" };
        await using var server = await SiteServer.StartAsync(folder);

        Assert.Equal(HttpStatusCode.NotFound, (await server.GetAsync("/docs/a", "admin")).Status);
        Assert.Equal(HttpStatusCode.OK, (await server.GetAsync("/docs")).Status);
        Assert.StartsWith("a.md(2,1): error MB090", Assert.Single(server.Services.GetRequiredService<MarkdownSite>().Check()).ToString());
        Assert.Contains(server.Log.Entries, entry => entry.ToString().Contains("MB090", StringComparison.Ordinal));
    }

    private static void AssertShowsNoSecret(Answer answer)
    {
        Assert.Equal(HttpStatusCode.OK, answer.Status);
        Assert.DoesNotContain("hidden", answer.Body, StringComparison.OrdinalIgnoreCase);
    }
}
