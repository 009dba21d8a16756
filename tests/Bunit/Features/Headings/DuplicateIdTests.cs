namespace MarkdownBlazor.Tests;

public sealed class DuplicateIdTests
{
    [Theory]
    [InlineData("## A {#x}\n\n## B {#x}", "(3,1): warning MB037")]
    [InlineData("## X\n\n## B {#x}", "(3,1): warning MB037")]
    [InlineData("a\n{:#x}\n\nb <b id=\"x\">c</b>", "(4,3): warning MB037")]
    public void An_id_that_is_given_twice_is_reported_once(string markdown, string expected) =>
        Assert.StartsWith(expected, Assert.Single(FeaturePage.Parse(markdown).Diagnostics).ToString());

    [Fact]
    public void An_anchor_leaves_a_heading_its_id() =>
        Assert.Equal("Install", Reading.Of("<a id=\"install\"></a>\n\n# Install", "h1#install"));
}
