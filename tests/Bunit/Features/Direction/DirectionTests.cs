namespace MarkdownBlazor.Tests;

public sealed class DirectionTests
{
    [Theory]
    [InlineData("12. **(שלום)** hello\n\nhello שלום", "ol:rtl li:rtl")]
    [InlineData("`code` $x$ مرحبا", "p:rtl")]
    [InlineData("> مرحبا\n>\n> Hello", "blockquote:rtl p:rtl p:ltr")]
    [InlineData("> [!NOTE]\n> مرحبا", "div:rtl p:rtl")]
    [InlineData("| שם | id |\n|---|---|\n| a | דן |", "table:rtl th:rtl td:rtl")]
    [InlineData("<div dir=\"ltr\">\n\nשלום\n\n</div>\n\n<div><p>שלום</p></div>", "div:ltr p:rtl")]
    [InlineData("```\nשלום\n```\n\n١٢٣", "")]
    public void A_block_takes_the_direction_of_its_first_letter(string markdown, string expected) =>
        Assert.Equal(expected, string.Join(' ', FeaturePage.Of(markdown).QuerySelectorAll("[dir]").Select(Describe)));

    [Fact]
    public void The_direction_is_not_written_back() =>
        Assert.Equal("- שלום\n", FeaturePage.Parse("- שלום").ToMarkdown());

    [Fact]
    public void A_long_list_or_table_in_both_directions_streams_exactly() =>
        Assert.All([("", "- "), ("| שם |\n|---|\n", "| "), ("| 1 |\n|---|\n", "| ")], block => Invariants.LiveEqualsFresh(
            Invariants.Streamed(block.Item1 + string.Concat(Enumerable.Range(0, 90).Select(i => Line(block.Item2, i))), () => 37), new()));

    private static string Line(string marker, int index) => $"{marker}{(index % 3 == 0 ? "שלום עולם" : "hello world")} {index}\n";

    private static string Describe(AngleSharp.Dom.IElement element) => $"{element.LocalName}:{element.GetAttribute("dir")}";
}
