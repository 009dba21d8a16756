namespace MarkdownBlazor.Tests;

public sealed class BrokenTagTests
{
    [Theory]
    [InlineData("<div></ word</div>")]
    [InlineData("<div></3 word></div>")]
    [InlineData("<div><b>bold</b\nword <i>more</i></div>")]
    [InlineData("<!--word->")]
    public void Text_that_a_browser_would_drop_stays(string text) =>
        Assert.Contains("word", new MarkdownProcessor().Parse(text).ToPlainText());

    [Fact]
    public void Words_inside_an_end_tag_are_reported()
    {
        var diagnostic = Assert.Single(new MarkdownProcessor().Parse("<div><b>bold</b word></div>").Diagnostics);

        Assert.Equal(("MB021", 13), (diagnostic.Code, diagnostic.Position.Column));
    }
}
