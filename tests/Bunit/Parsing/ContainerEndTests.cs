namespace MarkdownBlazor.Tests;

public class ContainerEndTests
{
    [Theory]
    [InlineData("> :::note\n> a\n---", "blockquote hr")]
    [InlineData("> :::note\n> a\n2. b", "blockquote ol")]
    [InlineData("> :::note\n> a\n    b", "blockquote pre")]
    [InlineData("> :::note\n> a\n<img src=b.png>", "blockquote img")]
    [InlineData("> :::note\n> a\nb", "blockquote p")]
    [InlineData("- <NoteBox>\n  a\n---", "ul hr")]
    [InlineData("a[^1]\n\n[^1]: b\n---", "p hr section")]
    [InlineData("> a\n    ---", "blockquote")]
    public void A_line_that_cannot_continue_a_paragraph_starts_any_block(string text, string blocks) =>
        Assert.Equal(blocks.Split(' '), Parse(text).Children.OfType<ElementNode>().Select(block => block.Name));

    [Fact]
    public void A_late_end_tag_may_end_the_paragraph_around_it() =>
        Assert.Equal("r*", Parse("r<p><Header>*</Header>").ToPlainText().Replace("\n", ""));

    private static MarkdownTree Parse(string text) => new MarkdownProcessor(new MarkdownOptions().WithSamples()).Parse(text);
}
