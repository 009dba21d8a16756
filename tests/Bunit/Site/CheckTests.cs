namespace MarkdownBlazor.Tests.Site;

public sealed class CheckTests
{
    [Theory]
    [InlineData("See [a](instal.md).", "guide/a.md(1,5): error MB080: 'instal.md' leads to no page or file. Did you mean 'install.md'?")]
    [InlineData("[a](faq.md)", "Did you mean '../help/faq.md'?")]
    [InlineData("[a](../hlep/fq.md)", "Did you mean '../help/faq.md'?")]
    [InlineData("[a](/docs/guide/instal)", "MB080")]
    [InlineData("[a](../../x.md)", "leaves the site's folder")]
    [InlineData("[a](later.md)", "'later.md' is a draft.")]
    [InlineData("[a](_part.md)", "is not a page")]
    [InlineData("[a](install.md.bak)", "does not serve")]
    [InlineData("\n\n![a](logo.jpg)", "guide/a.md(3,1): error MB082: 'logo.jpg' leads to no file. Did you mean 'logo.png'?")]
    [InlineData("<img srcset=\"logo.png 1x, big.png 2x\">", "MB082: 'big.png'")]
    [InlineData("[a](install.md#linx)", "MB081: 'guide/install.md' has no heading or id '#linx'. Did you mean '#linux'?")]
    [InlineData("## Here\n[a](#her)", "guide/a.md(2,1): error MB081")]
    [InlineData("![a](Logo.png)", "warning MB083: 'Logo.png' differs in letter case")]
    [InlineData("::include{src=_Part.md}", "warning MB083")]
    [InlineData("One\ntwo [the guide][gide].", "guide/a.md(2,5): error MB084: The reference 'gide' is not defined.")]
    [InlineData("[*a* b][nowhere]", "MB084")]
    [InlineData("::include{src=_prat.md}", "MB085: '_prat.md' cannot be included. There is no such file. Did you mean '_part.md'?")]
    [InlineData("::include{src=install.md#lnux}", "MB087: 'install.md' has no heading 'lnux'. Did you mean 'linux'?")]
    [InlineData("<Gauge valeu=\"1\" />", "guide/a.md(1,1): warning MB013")]
    [InlineData("---\nslug: install\n---", "error MB088: The address '/guide/install' already belongs to 'guide/a.md'.")]
    [InlineData("---\ntitle: a\nredirect_from: help/faq\n---", "guide/a.md(3,1): error MB088")]
    [InlineData("---\ntitle: a\norder: first\n---", "guide/a.md(3,1): warning MB091")]
    [InlineData("::::tabs\nLoose\n\n:::tab[A]\n:::\n::::", "guide/a.md(2,1): warning MB093")]
    public void A_mistake_is_reported_with_its_place_and_the_nearest_match(string page, string expected)
    {
        using var folder = Folder(page);
        Assert.Contains(expected, folder.Report);
    }

    [Theory]
    [InlineData("grid[i][j], sources [1][2], `[a][b]`, \\[a\\][b] and [x]")]
    [InlineData("[a](#top) [b](#) [c](../help/) [d](../llms.txt) [e](https://example.org/x.md#y)")]
    [InlineData("<a name=\"old\"></a> [a](#old) [b](#%C3%BCber)\n\n## Über")]
    public void What_works_is_not_reported(string page)
    {
        using var folder = Folder(page);
        Assert.Equal("", folder.Report);
    }

    [Fact]
    public void A_mistake_in_a_file_that_two_pages_include_is_reported_once()
    {
        using var folder =
            new SiteFolder { ["a.md"] = "::include{src=_p.md}", ["b/c.md"] = "::include{src=/_p.md}", ["_p.md"] = "\n[x](y.md)" };
        Assert.StartsWith("_p.md(2,1): error MB080", Assert.Single(folder.Site.Check()).ToString());
    }

    private static SiteFolder Folder(string page) => new()
    {
        SiteOptions = { BasePath = "/docs" },
        ["guide/a.md"] = page,
        ["guide/install.md"] = "# Install\n\n## Linux",
        ["guide/install.md.bak"] = "x",
        ["guide/later.md"] = "---\ndraft: true\n---",
        ["guide/_part.md"] = "x",
        ["guide/logo.png"] = "x",
        ["help/faq.md"] = "# FAQ",
    };
}
