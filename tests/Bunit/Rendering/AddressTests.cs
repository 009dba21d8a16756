using Bunit;
using MarkdownBlazor.Tests.Widgets;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;

namespace MarkdownBlazor.Tests;

public class AddressTests : ViewContext
{
    [Fact]
    public void A_fragment_link_names_the_page_and_follows_it()
    {
        var navigation = Services.GetRequiredService<NavigationManager>();
        navigation.NavigateTo("docs/a?v=1#old");
        var view = Show("[a](#b)");
        view.Shows("""<p><a href="/docs/a?v=1#b">a</a></p>""");

        navigation.NavigateTo("docs/c");
        view.WaitForAssertion(() => view.Shows("""<p><a href="/docs/c#b">a</a></p>"""), Patience);
    }

    [Theory]
    [InlineData(SecurityLevel.Safe)]
    [InlineData(SecurityLevel.Strict)]
    public void IdPrefix_goes_before_each_id_and_each_link_to_one(SecurityLevel level)
    {
        (Options.Security.Level, Options.Headings.Permalinks) = (level, true);
        Options.Components.Add<MarkdownToc>("toc").Add<Anchor>();
        var view = Show("::toc\n\n# A\n\n[a](#a) <Anchor href=#a>b</Anchor>[^n]\n\n[^n]: c", view => view.Add(v => v.IdPrefix, "p-"));

        var ids = view.FindAll("[id]").Select(element => element.Id!).ToList();
        Assert.Equal((3, 6), (ids.Count, view.FindAll("a").Count));
        Assert.All(ids, id => Assert.StartsWith("p-", id, StringComparison.Ordinal));
        Assert.All(view.FindAll("a"), link => Assert.Contains(link.GetAttribute("href")!["/#".Length..], ids));
    }

    [Theory]
    [InlineData("/docs/a/", "b.md#c", "/docs/a/b.md#c")]
    [InlineData("/docs/a.md", "b.md?x=1", "/docs/b.md?x=1")]
    [InlineData("/docs/a/", "../b", "/docs/b")]
    [InlineData("/docs/a/", "/b", "/b")]
    [InlineData("docs/", "./b", "docs/b")]
    [InlineData("docs/a/", "../../b", "b")]
    [InlineData("docs/", "../../b", "../b")]
    [InlineData("docs/", "../", "./")]
    [InlineData("docs/", "../a:b", "./a:b")]
    [InlineData("/", ".//other.example/b", "/other.example/b")]
    [InlineData("../docs/", "b", "../docs/b")]
    [InlineData("/docs/", "https://example.org/b", "https://example.org/b")]
    [InlineData("https://example.org/a/", "b%20c.png", "https://example.org/a/b%20c.png")]
    [InlineData("https://example.org/a/", "b.md#c", "https://example.org/a/b.md#c")]
    [InlineData("https://example.org/a/", "/b", "https://example.org/b")]
    [InlineData("//example.org/a/", "b", "//example.org/a/b")]
    [InlineData("//example.org/a/", "/b", "//example.org/b")]
    [InlineData("//example.org/a/", "../../b", "//example.org/b")]
    public void BaseUrl_resolves_links_and_images_as_a_browser_would(string baseUrl, string written, string expected)
    {
        var view = Show($"[a]({written}) ![b]({written})", view => view.Add(v => v.BaseUrl, baseUrl));
        Assert.Equal((expected, expected), (view.Find("a").GetAttribute("href"), view.Find("img").GetAttribute("src")));
    }

    [Fact]
    public void BaseUrl_reaches_parameters_and_source_sets_but_not_fragments()
    {
        Options.Components.Add<Anchor>();
        var view = Show(
            "<Anchor href=a>a</Anchor> [b](#b) <img srcset=\"c.png 1x, d.png 2x\">",
            view => view.Add(v => v.BaseUrl, "/docs/"));

        Assert.Equal(["/docs/a", "/#b"], view.FindAll("a").Select(link => link.GetAttribute("href")));
        Assert.Equal("/docs/c.png 1x, /docs/d.png 2x", view.Find("img").GetAttribute("srcset"));
    }
}
