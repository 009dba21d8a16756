using Bunit;
using MarkdownBlazor.Tests.Site;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Hosting.Internal;

namespace MarkdownBlazor.Tests.Samples.Guide;

/// <summary>Runs the samples of the guides and of the pages on sites. A package test also follows the guides in a new app.</summary>
public sealed class SiteGuideTests : BunitContext
{
    [Fact]
    public void A_site_is_checked_with_the_apps_components()
    {
        using var folder = new SiteFolder { ["docs/index.md"] = "<Counter Start=\"1\" />" };
        Services.AddSingleton<IHostEnvironment>(new HostingEnvironment { ContentRootPath = folder.Root });
        var builder = this;

        // begin-snippet: guide-site-services
        builder.Services.AddMarkdownSite("docs");
        builder.Services.AddMarkdownBlazor(options => options.Components.Add<Counter>());
        // end-snippet

        // begin-snippet: site-check
        Assert.Equal("", string.Join('\n', Services.GetRequiredService<MarkdownSite>().Check()));
        // end-snippet

        folder["docs/index.md"] = "<Counter Start=\"one\" />";
        Services.GetRequiredService<MarkdownSite>().Refresh();
        Assert.Equal("MB014", Assert.Single(Services.GetRequiredService<MarkdownSite>().Check()).Code);
    }

    [Fact]
    public async Task Rules_and_roots_are_set_in_code()
    {
        using var folder =
            new SiteFolder { ["a.md"] = "::code{src=../samples/a.cs}", ["../samples/a.cs"] = "int a;", ["team/pay/b.md"] = "" };
        var site = folder.SiteOptions;

        // begin-snippet: site-rule
        site.RequirePolicy("team/pay", "Bosses");
        // end-snippet

        // begin-snippet: includes-root
        site.AddIncludeRoot("../samples");
        // end-snippet

        Assert.Equal("int a;", Assert.Single((await folder.Site.ReadAsAsync(null)).Pages).Tree.ToPlainText());
    }

    [Fact]
    public void The_welcome_page_differs_by_its_reader()
    {
        var text = new ManualPage("docs/guide-personalised-page.md").Fences.Single(fence => fence.Language == "md").Code;
        using var folder = new SiteFolder { ["Welcome.md"] = text };
        Services.AddSingleton<IHostEnvironment>(new HostingEnvironment { ContentRootPath = folder.Root });

        Render<WelcomePage>().Find(".md-view").InnerHtml.Unmarked()
            .MarkupMatches("<h1 id:ignore>Hello, friend</h1><p>You have no open orders.</p>");

        var page = Render<WelcomePage>(parameters => parameters.Add(welcome => welcome.Name, "*Ada*"));
        Assert.Equal("Hello, *Ada*", page.Find("h1").TextContent);
        Assert.Equal(["/orders/7", "/orders/8"], page.FindAll("li a").Select(link => link.GetAttribute("href")));
    }

    [Fact]
    public void A_resolver_serves_includes()
    {
        var options = new MarkdownOptions();
        var texts = new Dictionary<string, string> { ["terms.md"] = "Pay in 30 days." };

        // begin-snippet: includes-resolver
        options.UseIncludes(path => texts.GetValueOrDefault(path));
        // end-snippet

        Assert.Equal("Pay in 30 days.", new MarkdownProcessor(options).Parse("::include{src=terms.md}").ToPlainText());
    }

    [Fact]
    public void A_strangers_comment_is_previewed_and_posted_without_its_script()
    {
        var builder = this;

        // begin-snippet: guide-comments-services
        builder.Services.AddMarkdownBlazor("comments", options =>
        {
            options.Security.Level = SecurityLevel.Strict;
            options.Limits.MaxLength = 5_000;
            options.LineBreaks.Enabled = true;
            options.Headings.LevelOffset = 2;
        });
        // end-snippet

        var page = Render<CommentsPage>();
        page.Find("textarea").Input("# Hi\n\n<img src=x onerror=alert(1)> ![pixel](https://example.org/p.png)");
        Assert.Equal("Hi", page.Find(".preview h3").TextContent);

        page.Find("button").Click();
        Assert.Equal("x", Assert.Single(page.FindAll(".comment img")).GetAttribute("src"));
        Assert.Empty(Dom.Hazards(page.Find(".comment").InnerHtml));
    }
}
