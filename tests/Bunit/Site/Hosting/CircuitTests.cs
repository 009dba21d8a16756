using Bunit;
using Bunit.TestDoubles;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;

namespace MarkdownBlazor.Tests.Site.Hosting;

/// <summary>A page with no request around it, as under an interactive router.</summary>
public sealed class CircuitTests : BunitContext
{
    private readonly SiteFolder _folder = new()
    {
        ["team.md"] = "---\nroles: staff\nredirect_from: staff\n---\n# Team\n\n## Pay",
        ["plan.pdf"] = "x",
    };

    private readonly BunitAuthorizationContext _user;

    public CircuitTests()
    {
        Services.AddMarkdownSite(_folder.Root, site => site.BasePath = "/docs");
        _user = AddAuthorization().SetAuthorized("Ada").SetRoles("staff");
        JSInterop.Mode = JSRuntimeMode.Loose;
    }

    private BunitNavigationManager Navigation => (BunitNavigationManager)Services.GetRequiredService<NavigationManager>();

    [Fact]
    public void An_open_page_closes_when_its_reader_signs_out()
    {
        var page = Render<MarkdownSitePage>(parameters => parameters.Add(p => p.Path, "team").Add(p => p.NotAuthorized, "Sign in"));
        Assert.Equal("Team", page.Find("h1").TextContent);

        _user.SetNotAuthorized();

        page.WaitForAssertion(() => Assert.DoesNotContain("Team", page.Markup), TimeSpan.FromMinutes(1));
        Assert.Contains("Sign in", page.Markup);
    }

    [Theory]
    [InlineData("plan.pdf", "http://localhost/docs/plan.pdf#a", true)]
    [InlineData("staff", "/docs/team#a", false)]
    public void A_file_is_left_to_the_server_and_an_old_address_leads_on(string path, string expected, bool isFullLoad)
    {
        Navigation.NavigateTo($"docs/{path}#a");
        Render<MarkdownSitePage>(parameters => parameters.Add(p => p.Path, path));

        var last = Navigation.History.First();
        Assert.Equal((expected, isFullLoad, true), (last.Uri, last.Options.ForceLoad, last.Options.ReplaceHistoryEntry));
    }

    [Fact]
    public void The_app_arranges_the_parts_itself()
    {
        var page = Render<MarkdownSitePage>(parameters => parameters
            .Add(p => p.Path, "team")
            .Add(p => p.ChildContent, context => builder =>
            {
                builder.AddContent(0, context.Page.Path);
                builder.OpenComponent<MarkdownSiteContents>(1);
                builder.CloseComponent();
            }));

        Assert.Contains("team.md", page.Markup);
        Assert.Equal("Pay", Assert.Single(page.FindAll("a")).TextContent);
    }

    protected override void Dispose(bool disposing)
    {
        base.Dispose(disposing);
        _folder.Dispose();
    }
}
