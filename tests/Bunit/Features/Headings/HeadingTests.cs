namespace MarkdownBlazor.Tests;

public sealed class HeadingTests
{
    [Theory]
    [InlineData("What's new in v2.0?", "whats-new-in-v20")]
    [InlineData("`Parse()` & *friends*", "parse--friends")]
    [InlineData("snake_case and kebab-case", "snake_case-and-kebab-case")]
    [InlineData("ÜBER 使い方", "über-使い方")]
    [InlineData("[Link](/to) ![badge](b.svg)", "link-")]
    [InlineData("???", "section")]
    [InlineData("Title {#own}", "own")]
    public void An_id_is_the_one_that_GitHub_makes(string heading, string id) =>
        Assert.Equal([id], FeaturePage.Of($"# {heading}").Values("h1", "id"));

    [Fact]
    public void Ids_are_numbered_again_when_an_earlier_heading_changes()
    {
        using var view = new LiveView().Show("# B\n\n# A\n\n# A").Show("# A\n\n# A\n\n# A");

        Assert.Equal(["a", "a-1", "a-2"], Dom.Parse(view.Html).Values("h1", "id"));
    }

    [Theory]
    [InlineData("Safe", "doc-")]
    [InlineData("Strict", "doc-user-content-")]
    public void A_permalink_follows_the_id_through_every_prefix(string level, string prefix)
    {
        using var view = new LiveView(Settings.Bind("Headings:Permalinks=true", $"Security:Level={level}"))
            .With(nameof(MarkdownView.IdPrefix), "doc-");
        var page = Dom.Parse(view.Show("# One\n\n# Two {#own}").Html);

        Assert.Equal([$"{prefix}one", $"{prefix}own"], page.Values("h1", "id"));
        Assert.Equal([$"#{prefix}one", $"#{prefix}own"], page.Values("h1 > a.md-permalink", "href"));
    }

    [Theory]
    [InlineData(1, "h2 h4 h6")]
    [InlineData(-2, "h1 h1 h4")]
    [InlineData(int.MaxValue, "h6 h6 h6")]
    public void An_offset_keeps_levels_within_one_and_six(int offset, string tags) =>
        Assert.Equal(
            tags,
            string.Join(
                ' ',
                FeaturePage.Of("# a\n<h3>b</h3>\n\n###### c", new MarkdownOptions { Headings = { LevelOffset = offset } }).Children.Select(
                    heading => heading.LocalName)));

    [Fact]
    public void The_outline_has_the_shown_level_and_none_of_the_links()
    {
        var entry = Assert.Single(
            FeaturePage.Parse("# One", "Headings:Permalinks=true", "Headings:LevelOffset=1", "HeadingLines:Enabled=true").Outline);

        Assert.Equal((2, "One", "one"), (entry.Level, entry.Text, entry.Id));
    }
}
