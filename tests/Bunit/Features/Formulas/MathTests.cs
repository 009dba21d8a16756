namespace MarkdownBlazor.Tests;

public sealed class MathTests
{
    [Theory]
    [InlineData(6_000)]
    [InlineData(120_000)]
    public void A_long_formula_does_not_upset_the_next(int length)
    {
        var tex = new string('x', length);

        Assert.Equal([tex, "y"], FeaturePage.Of($"$$\n{tex}\n$$\n\n$$\ny\n$$").Texts(".md-math"));
    }

    [Fact]
    public void A_marker_becomes_a_formula_when_its_end_is_typed()
    {
        using var view = new LiveView().Show("$$\na\n\nb");
        Assert.Empty(Dom.Parse(view.Html).Texts(".md-math"));

        Assert.Equal(["a\n\nb"], Dom.Parse(view.Show("$$\na\n\nb\n$$").Html).Texts(".md-math"));
    }

    [Fact]
    public void The_GitHub_preset_takes_brackets_only_on_request()
    {
        Assert.Equal(["a"], FeaturePage.Of(@"$a$ \(b\)", "Preset=GitHub").Texts(".md-math"));
        Assert.Equal(["a", "b"], FeaturePage.Of(@"$a$ \(b\)", "Preset=GitHub", "Math:Enabled=true").Texts(".md-math"));
    }
}
