using Bunit;

namespace MarkdownBlazor.Tests;

public sealed class TaskListTests : BunitContext
{
    [Theory]
    [InlineData("- [ ] a\n- [ ] b", 1, "- [ ] a\n- [x] b")]
    [InlineData("> 1. [X] a\r\n>    - [ ] b\r\n", 0, "> 1. [ ] a\r\n>    - [ ] b\r\n")]
    [InlineData("\uFEFFa\r\n\r\n- [ ] b", 0, "\uFEFFa\r\n\r\n- [x] b")]
    [InlineData("```\n- [ ] code\n```\n- {:.first} [ ] a", 0, "```\n- [ ] code\n```\n- {:.first} [x] a")]
    [InlineData("| a |\n|-|\n| - [ ] x \\| y<br>- [ ] z |", 1, "| a |\n|-|\n| - [ ] x \\| y<br>- [x] z |")]
    public void Ticking_a_box_changes_one_character_of_the_source(string source, int box, string expected)
    {
        string? changed = null;
        var view = Render<MarkdownView>(parameters =>
            parameters.Add(p => p.Source, source).Add(p => p.SourceChanged, text => changed = text));

        var input = view.FindAll("input")[box];
        input.Change(!input.HasAttribute("checked"));

        Assert.Equal(expected, changed);
    }

    [Fact]
    public void Boxes_are_disabled_unless_the_source_is_bound() =>
        Assert.NotNull(FeaturePage.Of("- [ ] a").QuerySelector("input[disabled]"));
}
