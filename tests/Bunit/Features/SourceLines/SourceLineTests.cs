namespace MarkdownBlazor.Tests;

public sealed class SourceLineTests
{
    [Theory]
    [InlineData("---\na: 1\n---\n# A\r\n\r\ntext", "h1, p", "4 6")]
    [InlineData("- a\n\n  b\n- c", "li, p", "1 1 3 4 4")]
    [InlineData("| a |\n|---|\n| b |", "table, tr", "1 1 3")]
    [InlineData("```\nx\n```\nCode: c\nrest", "pre, figcaption, p", "1 4 5")]
    [InlineData("a\n![a](a.png)\nFigure: f\n![b](b.png)", "p, figure", "1 2 4")]
    public void A_block_has_its_first_line(string markdown, string selector, string lines) =>
        Assert.Equal(lines, string.Join(' ', FeaturePage.Of(markdown, "SourceLines:Enabled=true").Values(selector, "data-md-line")));

    [Fact]
    public void Lines_move_when_text_is_added_above()
    {
        using var view = new LiveView(Settings.Bind("SourceLines:Enabled=true")).Show("a\n\nb").Show("a\nmore\n\nb");

        Assert.Equal(["1", "4"], Dom.Parse(view.Html).Values("p", "data-md-line"));
    }
}
