using Microsoft.AspNetCore.Authorization;
using Microsoft.Extensions.DependencyInjection;

namespace MarkdownBlazor.Tests.Site;

public sealed class AccessRuleTests
{
    [Theory]
    [InlineData("---\nroles: admin, staff\n---", "staff boss")]
    [InlineData("---\nRoles: [admin]\n---", "boss")]
    [InlineData("+++\nrole = 'staff'\n+++", "staff")]
    [InlineData("\uFEFF---\r\npolicy: Bosses\r\n---\r\n", "boss")]
    [InlineData("---\rpolicy: Bosses\r---\r", "boss")]
    [InlineData("---\npolicy: Bosses\nroles: staff\n---", "")]
    [InlineData("---\npolicy: Unknown\n---", "")]
    [InlineData("---\nauthorize: true\n---", "member staff boss")]
    [InlineData("---\nauthorize: false\nrules: none\nauthor:\n  role: editor\n---", "anonymous member staff boss")]
    [InlineData("---\n\nOur policy is simple.\n\n---", "anonymous member staff boss")]
    public async Task A_rule_admits_its_readers(string page, string expected)
    {
        using var folder = new SiteFolder { ["a.md"] = page };
        Assert.Equal(expected, await ReadersOf(folder, "a"));
    }

    [Theory]
    [InlineData("---\nroles:\n---")]
    [InlineData("---\nroles: []\n---")]
    [InlineData("---\nroles: {admin: true}\n---")]
    [InlineData("---\nroles: [admin, staff\n---")]
    [InlineData("---\nroles: admin\nroles: staff\n---")]
    [InlineData("---\nroles:admin\n---")]
    [InlineData("---\nrolse: admin\n---")]
    [InlineData("---\npolcy: Bosses\n---")]
    [InlineData("---\nauthorize: maybe\n---")]
    [InlineData("---\ntitle: a\n  roles: admin\n---")]
    [InlineData("---\ntitle: a\nroles admin\n---")]
    [InlineData("---\nroles: admin\n--\nText")]
    [InlineData("\n---\nroles: admin\n---")]
    [InlineData("+++\ntags = [a\ndraft = true\n+++")]
    [InlineData("+++\nroles = admin\n+++")]
    public async Task A_rule_that_cannot_be_read_closes_the_page(string page)
    {
        using var folder = new SiteFolder { ["a.md"] = page, ["b.md"] = "Open" };

        Assert.Equal("", await ReadersOf(folder, "a"));
        Assert.Contains("error MB090", folder.Report);
        Assert.StartsWith("anonymous", await ReadersOf(folder, "b"));
    }

    [Fact]
    public async Task A_rule_is_not_lost_where_front_matter_is_off()
    {
        using var folder = new SiteFolder { Options = new() { Preset = MarkdownPreset.CommonMark }, ["a.md"] = "---\nroles: admin\n---" };
        Assert.Equal("", await ReadersOf(folder, "a"));
    }

    [Fact]
    public async Task A_folders_rules_add_to_those_of_its_pages_wherever_a_slug_puts_them()
    {
        using var folder = new SiteFolder
        {
            ["team/index.md"] = "---\nroles: staff, admin\ndraft: true\n---",
            ["team/deep/a.md"] = "---\nslug: /out\nauthorize: false\n---",
            ["team/pay/b.md"] = "",
            ["teams.md"] = "",
        };
        folder.SiteOptions.RequirePolicy("/Team/pay/", "Bosses");

        Assert.Equal("staff boss", await ReadersOf(folder, "out"));
        Assert.Equal("boss", await ReadersOf(folder, "team/pay/b"));
        Assert.Equal("Teams", NavigationTests.Outline((await folder.Site.ReadAsAsync(null)).Navigation));
        Assert.Null((await folder.Site.ReadAsAsync(null)).FindRedirect("team"));
    }

    [Fact]
    public async Task An_index_that_cannot_be_opened_closes_its_folder()
    {
        using var folder = new SiteFolder { ["../real.md"] = "---\nroles: admin\n---", ["team/a.md"] = "" };
        File.CreateSymbolicLink(folder.PathOf("team/index.md"), folder.PathOf("../real.md"));

        Assert.Equal("", await ReadersOf(folder, "team/a"));
    }

    [Fact]
    public void A_rule_in_code_for_a_path_that_does_not_exist_throws()
    {
        using var folder = new SiteFolder { ["internal/a.md"] = "" };
        folder.SiteOptions.RequireRole("intrenal", "staff");

        Assert.Contains("Did you mean 'internal'?", Assert.Throws<InvalidOperationException>(() => folder.Site.Pages).Message);
    }

    [Theory]
    [InlineData("::include{src=team/a.md}")]
    [InlineData("::include{src=TEAM/_part.md}")]
    [InlineData("::code{src=team/pay.csv}")]
    [InlineData("::include{src=_own.md}")]
    [InlineData("::include{src=../site/team/a.md}")]
    [InlineData("[](team/a.md)")]
    public void An_open_page_shows_nothing_of_a_closed_file(string page)
    {
        using var folder = new SiteFolder
        {
            ["open.md"] = page,
            ["team/index.md"] = "---\nroles: staff\n---\n::include{src=_part.md}",
            ["team/a.md"] = "# HIDDEN",
            ["team/_part.md"] = "HIDDEN",
            ["team/pay.csv"] = "HIDDEN",
            ["_own.md"] = "---\nroles: staff\n---\nHIDDEN",
        };
        folder.SiteOptions.AddIncludeRoot("..");

        Assert.DoesNotContain("HIDDEN", folder.Html("open.md"));
        Assert.Equal("HIDDEN", folder.Text("team/index.md"));
    }

    private static async Task<string> ReadersOf(SiteFolder folder, string address)
    {
        await using var services = new ServiceCollection()
            .AddLogging()
            .AddAuthorizationCore(options => options.AddPolicy("Bosses", policy => policy.RequireRole("admin")))
            .BuildServiceProvider();
        var admitted = new List<string>();
        foreach (var (name, roles) in new[] { ("anonymous", null), ("member", []), ("staff", ["staff"]), ("boss", new[] { "admin" }) })
        {
            var user = roles is null ? null : SiteFolder.User(roles);
            var reader = await folder.Site.ReadAsAsync(user, services.GetRequiredService<IAuthorizationService>());
            if (reader.Find(address) is not null) admitted.Add(name);
        }
        return string.Join(' ', admitted);
    }
}
