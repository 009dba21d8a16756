using Bunit;
using MarkdownBlazor.Tests.Widgets;

namespace MarkdownBlazor.Tests;

public class SharedTreeTests : ViewContext
{
    [Fact]
    public void Views_share_a_tree_with_their_own_state_and_one_log_entry()
    {
        Options.Components.Add<Clicker>();
        var tree = Parse("<Clicker />\n\n<Nope />");
        var (first, second) = (ShowTree(tree), ShowTree(tree));

        first.Find("button").Click();

        first.Shows("<button>Clicks 1</button>");
        second.Shows("<button>Clicks 0</button>");
        Assert.Single(Log.Entries);
    }

    [Fact]
    public void Threads_share_a_processor_and_a_tree()
    {
        var processor = new MarkdownProcessor();
        var tree = processor.Parse("# a\n# a\n\nb[^1]\n\n[^1]: c");
        var expected = processor.Parse("# a\n# a\n\nb[^1]\n\n[^1]: c").ToHtml();

        Parallel.For(0, 64, _ => Assert.Equal(
            (expected, expected, 2),
            (tree.ToHtml(), processor.Parse("# a\n# a\n\nb[^1]\n\n[^1]: c").ToHtml(), tree.Outline.Count)));
    }

    [Fact]
    public void Components_only_swap_what_a_name_renders_as()
    {
        Options.Components.Add<InfoPanel>("known");
        ShowTree(Parse("::known[a]{title=t}\n::new"), new ComponentMap().Add<Anchor>("known").Add<Clicker>("new"))
            .Shows("<a title=t>a</a><p>::new</p>");
    }

    [Theory]
    [InlineData("::known[a]{path=javascript:x}", "path", "Href")]
    [InlineData("::known[a]{path=position:fixed}", "path", "Style")]
    public void A_value_that_a_swap_sends_to_an_address_or_a_style_passes_the_policy(string source, string attribute, string parameter)
    {
        Options.Components.Add<Anchor>("known");
        ShowTree(Parse(source), new ComponentMap().Add<Anchor>("known", anchor => anchor.Rename(attribute, parameter))).Shows("<a>a</a>");
    }

    [Fact]
    public void A_parameter_that_a_swap_leaves_unmatched_passes_the_policy()
    {
        Options.Components.Add<InfoPanel>("known", panel => panel.Rename("onfocus", "Title"));
        ShowTree(Parse("::known[a]{onfocus=x}"), new ComponentMap().Add<Anchor>("known")).Shows("<a>a</a>");
    }

    [Fact]
    public void A_swap_shows_no_address_to_the_hook_twice()
    {
        Options.Security.RewriteUrl = address => "/out" + address.Url;
        ShowTree(Parse("[a](/b)"), new ComponentMap().Add<Anchor>("a")).Shows("<p><a href=/out/b>a</a></p>");
    }

    [Fact]
    public void A_view_moves_between_a_tree_and_text()
    {
        var view = ShowTree(Parse("a"));
        view.Render(parameters => parameters.Add(v => v.Tree, null).Add(v => v.Source, "b"));
        view.Shows("<p>b</p>");
        view.Render(parameters => parameters.Add(v => v.Tree, Parse("c")).Add(v => v.Source, null));
        view.Shows("<p>c</p>");
    }

    [Fact]
    public void Parameters_that_exclude_each_other_throw()
    {
        Throws(view => view.Add(v => v.Tree, Parse("a")).Add(v => v.Options, Options), "Tree");
        Throws(view => view.Add(v => v.Tree, Parse("a")).Add(v => v.Profile, "p"), "Tree");
        Throws(view => view.Add(v => v.Tree, Parse("a")).Add(v => v.Source, "a"), "only one");
        Throws(view => view.Add(v => v.Options, Options).Add(v => v.Profile, "p"), "only one");

        void Throws(Action<ComponentParameterCollectionBuilder<MarkdownView>> parameters, string advice) =>
            Assert.Contains(advice, Assert.Throws<InvalidOperationException>(() => Render(parameters)).Message, StringComparison.Ordinal);
    }

    private IRenderedComponent<MarkdownView> ShowTree(MarkdownTree tree, ComponentMap? components = null) =>
        Render<MarkdownView>(view => view.Add(v => v.Tree, tree).Add(v => v.Components, components));
}
