using Bunit;

namespace MarkdownBlazor.Tests;

public sealed class MathPluginTests : ExtrasContext
{
    [Theory]
    [InlineData("a $x<1$ b", false)]
    [InlineData(@"a \(x<1\) b", false)]
    [InlineData("| a |\n|---|\n| $x<1$ |", false)]
    [InlineData("a $$x<1$$ b", true)]
    [InlineData("$$\nx<1\n$$", true)]
    [InlineData("\\[\nx<1\n\\]", true)]
    [InlineData("```math\nx<1\n```", true)]
    public void Each_form_of_math_keeps_its_TeX_and_says_how_to_set_it(string source, bool display)
    {
        var formula = Show(source).Find("md-formula");

        Assert.Equal("x<1", formula.TextContent.Trim());
        Assert.Equal(display, formula.HasAttribute("display"));
    }

    [Fact]
    public void A_formula_leaves_its_headings_id_and_outline_entry_alone()
    {
        const string Source = "# On $x^2$";

        var (plain, typeset) = (new MarkdownProcessor().Parse(Source).Outline[0], new MarkdownProcessor(All).Parse(Source).Outline[0]);

        Assert.Equal((plain.Id, plain.Text), (typeset.Id, typeset.Text));
    }
}
