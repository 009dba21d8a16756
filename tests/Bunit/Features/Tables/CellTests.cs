namespace MarkdownBlazor.Tests;

public sealed class CellTests
{
    [Theory]
    [InlineData("| 1 | 2 | 3 | 4 |", "1¦2 | 3 | 4")]
    [InlineData("| 1 | 2 | | |", "1¦2")]
    [InlineData("1 | `x|y` | 3", "1¦x|y | 3")]
    [InlineData("| [x|y](/u \"t|t\") | 2 |", "x|y¦2")]
    [InlineData("| <code>x | y</code> | <https://a.org/x|y> |", "x | y¦https://a.org/x|y")]
    [InlineData("| $5 | $P(A|B)$ |", "$5¦P(A|B)")]
    [InlineData(@"| $$|x|$$ | \[ |y| = 1 \] |", "|x|¦|y| = 1")]
    [InlineData(@"| $\|x\| + |y|$ | `$a\|b$` \| |", @"\|x\| + |y|¦$a|b$ |")]
    [InlineData("| [0, 1) | [x|y](/u) |", "[0, 1)¦x|y")]
    [InlineData("| `x | y` |", "`x¦y`")]
    public void A_row_with_too_many_cells_loses_nothing(string row, string expected) =>
        Assert.Equal(expected, Reading.Of("| a | b |\n|---|---|\n" + row, "td"));

    [Fact]
    public void The_GitHub_preset_cuts_as_GFM_does() =>
        Assert.Equal("a|b¦`x", Reading.Of("| a | b |\n|---|---|\n| $a\\|b$ | `x|y` |", "td", "Preset=GitHub"));

    [Theory]
    [InlineData("a<br>b<br>- c<br>d<br>e", "<p>a<br>b</p><ul><li>c</li></ul><p>d<br>e</p>")]
    [InlineData("- a<br>  b<br>- c", "<ul><li>a<br>b</li><li>c</li></ul>")]
    [InlineData("- a<br>> 5<br>+ $3<br># 1<br>>= 2<br>-", "<ul><li>a</li></ul><p>&gt; 5<br>+ $3<br># 1<br>&gt;= 2<br>-</p>")]
    [InlineData("> a<br>><br>> b<br>c", "<blockquote><p>a</p><p>b</p></blockquote><p>c</p>")]
    [InlineData("1. a<br>b<br>2. c", "<ol><li>a</li></ol><p>b</p><ol start=\"2\"><li>c</li></ol>")]
    [InlineData("10<br>+ 5", "10<br>+ 5")]
    public void Each_break_among_blocks_shows(string cell, string expected) =>
        Assert.Equal(Dom.Canonical(expected), Dom.Canonical(FeaturePage.Of($"| k |\n|---|\n| {cell} |").QuerySelector("td")!.InnerHtml));

    [Theory]
    [InlineData("| a<br>b<br>- c<br>  d<br>> 5 | |", "a\nb¦> 5")]
    public void Breaks_among_blocks_stream_and_are_written_back(string row, string expected) =>
        Assert.Equal(expected, Reading.Of("| a | b |\n|---|---|\n" + row, "td > p"));
}
