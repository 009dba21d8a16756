namespace MarkdownBlazor.Tests;

public sealed class ExternalLinkTests
{
    [Theory]
    [InlineData("[a](https://example.org)", "_blank")]
    [InlineData("[a](//example.org)", "_blank")]
    [InlineData("www.example.org", "_blank")]
    [InlineData("<a href=\" HTTP://example.org\">a</a>", "_blank")]
    [InlineData("[a](https://example.org){target=_self}", "_self")]
    [InlineData("[a](/page)", null)]
    [InlineData("[a](#part)", null)]
    [InlineData("a@example.org", null)]
    public void Only_links_to_a_web_host_open_in_a_new_tab(string markdown, string? target)
    {
        var page = FeaturePage.Of(markdown, "Links:ExternalInNewTab=true");

        Assert.Equal([target], page.Values("a", "target"));
        Assert.Equal([target is null ? null : "noopener"], page.Values("a", "rel"));
    }

    [Fact]
    public void Links_stay_in_the_tab_by_default() =>
        Assert.Equal([null], FeaturePage.Of("[a](https://example.org)").Values("a", "target"));
}
