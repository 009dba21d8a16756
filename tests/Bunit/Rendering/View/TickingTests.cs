using Bunit;
using MarkdownBlazor.Tests.Widgets;

namespace MarkdownBlazor.Tests;

public class TickingTests : ViewContext
{
    private readonly List<string> _changes = [];

    [Theory]
    [InlineData("- [ ] a\n- [@] b")]
    [InlineData("# T\r\n\r\n- [ ] a\r\n- [@] b\r\n")]
    [InlineData("# T\r\r- [ ] a\r- [@] b")]
    [InlineData("\uFEFF- [@] a")]
    [InlineData("\uFEFF---\r\nt: 😀\r\n---\r\n1. [@] a")]
    [InlineData("> - [ ] a\n>   - [@] b")]
    [InlineData("-\t[ ] a\n\t-\t[@] b")]
    [InlineData("- [ ] a\n\n- [@] b")]
    [InlineData("<InfoPanel>\n    - [@] a\n</InfoPanel>")]
    [InlineData(":::note\n- [@] a\n:::")]
    [InlineData("| t |\n|-|\n| - [ ] a \\| b<br>- [@] c |")]
    [InlineData("a[^1]\n\n[^1]: - [@] b")]
    [InlineData("::😀 secret::\n\n- [@] ::b::")]
    public void A_tick_changes_one_character_of_the_source(string template)
    {
        Options.Components.Add<InfoPanel>();
        Options.Mask.Enabled = true;
        var (open, done) = (template.Replace('@', ' '), template.Replace('@', 'x'));
        var view = Bind(open);

        view.FindAll("input")[^1].Change(true);
        view.Edit(_changes[^1]);
        Assert.True(view.FindAll("input")[^1].HasAttribute("checked"));
        view.FindAll("input")[^1].Change(false);

        Assert.Equal([done, open], _changes);
    }

    [Fact]
    public void A_tick_finds_its_box_after_an_edit_above_it()
    {
        var view = Bind("- [X] a");
        view.Edit("new\n\n- [X] a");

        view.Find("input").Change(false);

        Assert.Equal(["new\n\n- [ ] a"], _changes);
    }

    [Fact]
    public void Only_the_tasks_of_a_bound_source_can_be_ticked()
    {
        Assert.True(Show("- [ ] a").Find("input").HasAttribute("disabled"));
        Assert.False(Bind("- [ ] a").Find("input").HasAttribute("disabled"));
        Assert.True(Bind("<input type=checkbox>").Find("input").HasAttribute("disabled"));
    }

    private IRenderedComponent<MarkdownView> Bind(string source) => Show(source, view => view.Add(v => v.SourceChanged, _changes.Add));
}
