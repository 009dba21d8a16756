namespace MarkdownBlazor.Tests;

public sealed class AlertTitleTests
{
    [Theory]
    [InlineData("> [!TIP] Use *this*  \n> Body", "div.tip[title='Use this'] > p", "Use this¦Body")]
    [InlineData("> [!note]-\n> Body", "details.note:not([open]) > *", "Note¦Body")]
    [InlineData("> [!note]+ Why\n> - a", "details.note[open] > *", "Why¦a")]
    [InlineData("> [!note]-x\n\n> [!other] y\n\n> \\[!note] z", "blockquote", "[!note]-x¦[!other] y¦[!note] z")]
    public void The_rest_of_the_marker_line_is_the_title(string markdown, string selector, string expected) =>
        Assert.All(["Preset=Default", "Preset=GitHub"], preset => Assert.Equal(expected, Reading.Of(markdown, selector, preset)));
}
