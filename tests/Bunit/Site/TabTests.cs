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
    public void Long_tabs_that_stream_equal_a_fresh_view_at_each_step()
    {
        var options = new MarkdownOptions().UseTabs().UseIncludes(path => $"## Part\n\n![a](a.png)[^1]\n\n[^1]: {path}");
        var panel = string.Concat(Enumerable.Range(0, 60).Select(i => i % 5 == 4 ? $"::include{{src=p/{i}.md}}\n\n" : $"Text {i}\n\n"));
        var text = $"::::tabs\nStray\n\n:::tab[A]\n{panel}:::\n:::tab[B]\n{panel}:::\n::::\n\nAfter";
        using var view = new LiveView(options);

        for (var length = 5; length < text.Length; length += 23)
            Assert.Equal(LiveView.HtmlOf(text[..length], options, streaming: true), view.Show(text[..length], streaming: true).Html);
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
