namespace MarkdownBlazor.Tests;

public sealed class IndentedBlocksTests
{
    [Theory]
    [InlineData(">     \n    > a", "blockquote blockquote p")]
    [InlineData("> # a\n    - b\n      - c", "blockquote h1 ul li ul li")]
    [InlineData("> # a\n\tb", "blockquote h1 p")]
    public void An_indented_block_may_follow_a_container_that_it_ends(string text, string elements)
    {
        var options = new MarkdownOptions();
        options.UseMdx();

        var tree = new MarkdownProcessor(options).Parse(text);

        Assert.Empty(tree.Diagnostics);
        var names = tree.Children.Descendants().OfType<ElementNode>().Select(element => element.Name);
        Assert.Equal(elements, string.Join(' ', names));
    }
}
