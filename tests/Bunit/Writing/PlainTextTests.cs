namespace MarkdownBlazor.Tests;

public class PlainTextTests
{
    [Theory]
    [InlineData("", "")]
    [InlineData("---\nk: v\n---\n# A *b*\n\nc**d** [e](f)\ng\\\nh &amp;", "A b\n\ncd e g\nh &")]
    [InlineData("a\n\n- b\n  - c\n- [x] d\n\n1. e\n\n2. f\n\ng", "a\n\nb\nc\nd\n\ne\nf\n\ng")]
    [InlineData("a|b\n-|-\nc<br>d|- e<br>- f\n\ng", "a\tb\nc d\te f\n\ng")]
    [InlineData("```cs title=a.cs\nif (a)\n    b();\n```\nc", "if (a)\n    b();\n\nc")]
    [InlineData("![A pier](p.png)\nFigure: At dusk", "A pier\n\nAt dusk")]
    [InlineData("word[^1] more\n\n[^1]: The note.", "word more\n\nThe note.")]
    [InlineData("<ruby>漢<rt>kan</rt></ruby>字<div>a</div><div>b</div>", "漢字\n\na\n\nb")]
    [InlineData("Dear <slot name=\"x\">reader</slot>, hello", "Dear reader, hello")]
    public void The_text_has_the_words_and_no_markup(string markdown, string expected) =>
        Assert.Equal(expected, new MarkdownProcessor().Parse(markdown).ToPlainText());

    [Fact]
    public void Additions_masked_text_and_scripts_are_left_out()
    {
        var options = new MarkdownOptions
        {
            HeadingLines = { Enabled = true },
            Mask = { Enabled = true },
            Security = { Level = SecurityLevel.Trusted },
        };

        Assert.Equal("A\n\nb ###", new MarkdownProcessor(options).From("# A\n\nb ::key::\n\n<script>c()</script>").To("text").Text);
    }

    [Fact]
    public void Components_on_their_own_lines_do_not_run_together()
    {
        var options = new MarkdownOptions();
        options.Components.Add<Card>();

        Assert.Equal(
            "a\n\nb\n\ncd", new MarkdownProcessor(options).Parse("<Card>a</Card>\n\n<Card>b</Card>\n\nc<Card>d</Card>").ToPlainText());
    }

    private sealed class Card : Microsoft.AspNetCore.Components.ComponentBase
    {
        [Microsoft.AspNetCore.Components.Parameter]
        public Microsoft.AspNetCore.Components.RenderFragment? ChildContent { get; set; }
    }
}
