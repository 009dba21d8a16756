namespace MarkdownBlazor.Tests.Site;

public sealed class TabTests
{
    private const string Tabs = "::::tabs\n:::tab[*Linux*]\nUse apt.\n:::\n\n:::tab[Mac]\n## Brew\n:::\n::::\n";

    [Theory]
    [InlineData(SecurityLevel.Strict)]
    [InlineData(SecurityLevel.Safe)]
    public void Every_panel_stands_under_its_label(SecurityLevel level)
    {
        var options = new MarkdownOptions { Security = { Level = level } }.UseTabs();
        var dom = Dom.Parse(LiveView.HtmlOf(Tabs, options));

        Assert.Equal(["Linux", "Mac"], dom.QuerySelectorAll(".md-tabs > md-tab-set > .md-tab > .md-tab-label").Select(e => e.TextContent));
        Assert.Empty(new MarkdownProcessor(options).Parse(Tabs).Diagnostics);
    }

    [Fact]
    public void Tabs_are_written_back_and_stored()
    {
        var processor = new MarkdownProcessor(new MarkdownOptions().UseTabs());
        var tree = processor.Parse(Tabs);

        Assert.StartsWith("::::tabs\n:::tab[*Linux*]\nUse apt.\n:::\n", tree.ToMarkdown());
        Assert.Equal(tree.ToHtml(), processor.Parse(tree.ToMarkdown()).ToHtml());
        Assert.Equal(tree.ToHtml(), processor.From(tree.ToJson(), "json").ToTree().ToHtml());
    }

    [Fact]
    public void A_registered_component_of_the_name_wins()
    {
        var options = new MarkdownOptions().UseTabs();
        options.Components.Add("Tabs", call => call.Children).Add("Tab", _ => builder => builder.AddContent(0, "own"));

        Assert.Equal("ownown", Dom.Text(Dom.Parse(LiveView.HtmlOf(Tabs, options))).Replace(" ", "", StringComparison.Ordinal));
    }
}
