namespace MarkdownBlazor.Tests;

public sealed class ImageTests
{
    [Theory]
    [InlineData("a.png#Width=40%;border=1px solid rgb(1, 2, 3);position=fixed", "Width=40%|border=1px solid rgb(1, 2, 3)|position=fixed")]
    [InlineData("a.png#=640x480", "width=640|height=480")]
    [InlineData("a.png#k=1&k=2", "k=1|k=2")]
    [InlineData("a.svg#star", "")]
    public void The_node_keeps_the_pairs_as_written(string address, string pairs) =>
        Assert.Equal(
            pairs,
            string.Join(
                '|',
                Assert.Single(FeaturePage.Parse($"![a]({address})").Infos<ImageInfo>()).Pairs.Select(pair => $"{pair.Key}={pair.Value}")));

    [Theory]
    [InlineData("![a](a.png)", false)]
    [InlineData("[![a](a.png)](/big)", false)]
    [InlineData("Text\n\n![a](a.png)\n\nText", false)]
    [InlineData("![a](a.png)\n![b](b.png)", false)]
    [InlineData("- Text\n- ![a](a.png)", false)]
    [InlineData("| Text | ![a](a.png) |\n|-|-|", false)]
    [InlineData("![a](a.png)\nFigure: A caption", false)]
    [InlineData("See ![a](a.png)", true)]
    [InlineData("![a](a.png) *here*", true)]
    [InlineData("See **[![a](a.png)](/big)**", true)]
    [InlineData("# ![a](a.png) Title", true)]
    [InlineData("- ![a](a.png) Text", true)]
    public void The_node_says_whether_the_image_stands_in_running_text(string markdown, bool isInText) =>
        Assert.Equal(isInText, FeaturePage.Parse(markdown).Infos<ImageInfo>()[0].IsInRunningText);

    [Fact]
    public void An_override_reads_the_pairs_from_its_node()
    {
        var options = new MarkdownOptions();
        options.Components.Add("img", context => builder =>
            builder.AddContent(0, $"{context.Attributes["src"]} {((ImageInfo)((ElementNode)context.Node).Info!).Pairs[0].Value}"));

        Assert.Equal("a.png slow", FeaturePage.Of("![a](a.png#zoom=slow)", options).TextContent);
    }

    [Fact]
    public void Images_load_lazily_unless_the_author_says_otherwise() =>
        Assert.Equal(
            ["lazy", "lazy", "eager"],
            FeaturePage.Of("![a](a.png) <img src=\"b.png\"> ![c](c.png){loading=eager}").Values("img", "loading"));
}
