namespace MarkdownBlazor.Tests;

public sealed class MarkerSpaceTests
{
    [Theory]
    [InlineData("##\u00A0a\u00A0b", "a\u00A0b")]
    [InlineData("1.\u00A0a\n2.\u202Fb\n\n> *\u00A0c", "a¦b¦c")]
    [InlineData("```\n-\u00A0a\n```", "-\u00A0a\n")]
    [InlineData("\\-\u00A0a\n\n5\u00A0km", "")]
    public void A_no_break_space_after_a_marker_is_a_space(string markdown, string expected) =>
        Assert.Equal(expected, Reading.Of(markdown, "h2, li, code"));

    [Theory]
    [InlineData("CommonMark")]
    [InlineData("GitHub")]
    public void The_presets_of_the_specifications_keep_it(string preset) =>
        Assert.Equal("", Reading.Of("#\u00A0a\n\n-\u00A0b", "h1, li", $"Preset={preset}"));
}
