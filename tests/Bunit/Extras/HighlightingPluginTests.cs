using Bunit;
using MarkdownBlazor.Extras;

namespace MarkdownBlazor.Tests;

public sealed class HighlightingPluginTests : ExtrasContext
{
    [Fact]
    public void The_block_stays_whole_inside_its_wrapper()
    {
        Show("```cs {1,3-4}\na < b\n```").Find("md-code").MarkupMatches("""
            <md-code language="cs" marked-lines="1-1,3-4" copy-label="Copy" copied-label="Copied" copy-failed-label="Not copied">
              <pre tabindex="0"><code class="language-cs">a &lt; b
            </code></pre>
            </md-code>
            """);
    }

    [Theory]
    [InlineData("    indented", "div md-code pre")]
    [InlineData("```\nno language\n```", "div md-code pre")]
    [InlineData("```cs title=\"a.cs\"\nx\n```", "figure md-code pre")]
    [InlineData("```cs\nx\n```\nCode: A caption", "figure md-code pre")]
    [InlineData("> - ```cs\n>   x\n>   ```", "li md-code pre")]
    [InlineData("a[^1]\n\n[^1]: b\n\n    ```cs\n    x\n    ```", "li md-code pre")]
    public void Code_blocks_are_wrapped_wherever_they_are(string source, string expected) =>
        Assert.Equal([expected], Wrappers(Show(source)));

    [Fact]
    public void Code_spans_and_raw_html_are_left_alone() => Assert.Empty(Wrappers(Show("`a`\n\n<pre><code>b</code></pre>")));

    [Theory]
    [InlineData("", false, null)]
    [InlineData("", true, "1")]
    [InlineData("showLineNumbers", false, "1")]
    [InlineData("showlinenumbers=40", false, "40")]
    [InlineData("showLineNumbers=0", false, "0")]
    [InlineData("showLineNumbers=false", true, null)]
    [InlineData("showLineNumbers=99999999999", false, "1")]
    [InlineData("showLineNumbers=\"1;color:red\"", false, "1")]
    public void The_fence_decides_on_line_numbers_and_else_the_option_does(string meta, bool lineNumbers, string? firstLine)
    {
        var view = Show($"```cs {meta}\nx\n```", new MarkdownOptions().UseHighlighting(lineNumbers));

        Assert.Equal(firstLine, view.Find("md-code").GetAttribute("first-line"));
    }

    [Fact]
    public void A_language_is_only_ever_text()
    {
        var view = Show("```\"><img/src>\nx\n```");

        Assert.Equal("\"><img/src>", view.Find("md-code").GetAttribute("language"));
        Assert.Empty(view.FindAll("img"));
    }
}
