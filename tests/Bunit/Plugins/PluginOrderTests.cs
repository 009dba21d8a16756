using System.Collections.Immutable;

namespace MarkdownBlazor.Tests;

public class PluginOrderTests
{
    private readonly MarkdownOptions _options = new();

    [Fact]
    public void Stages_run_in_order() => Assert.Equal("<p>x p n c f</p>\n[s]", Html(
        new StepPlugin("s", PluginStage.Stringify),
        new StepPlugin("f", PluginStage.Finalize),
        new StepPlugin("c"),
        new StepPlugin("n", PluginStage.Normalize),
        new StepPlugin("p", PluginStage.Parse)));

    [Fact]
    public void Within_a_stage_numbers_decide_and_then_the_order_of_adding() =>
        Assert.Equal("<p>x c a b</p>\n", Html(new StepPlugin("a"), new StepPlugin("b"), new StepPlugin("c") { Order = -1 }));

    [Fact]
    public void Constraints_win_over_numbers() =>
        Assert.Equal(
            "<p>x c b a</p>\n",
            Html(
                new StepPlugin("a") { After = ["B"] },
                new StepPlugin("b") { Order = 1 },
                new StepPlugin("c") { Order = 2, Before = ["b"] }));

    [Fact]
    public void A_plugin_can_run_before_a_built_in_one() =>
        Assert.Equal("<h1 id=\"x-a\">x a</h1>\n", Html("# x", new StepPlugin("a") { Before = ["heading-ids"] }));

    [Fact]
    public void A_constraint_may_name_a_plugin_that_is_off() =>
        Assert.Equal("<p>x a</p>\n", Html(new StepPlugin("a") { After = ["permalinks"] }));

    [Fact]
    public void A_mistake_in_the_order_is_a_clear_error()
    {
        Assert.Contains(
            "'a' after 'b' after 'a'",
            Failure(new StepPlugin("a") { After = ["b"] }, new StepPlugin("b") { After = ["a"] }),
            StringComparison.Ordinal);
        Assert.Contains("Did you mean 'tables'?", Failure(new StepPlugin("a") { After = ["tabels"] }), StringComparison.Ordinal);
        Assert.Contains("Change its stage", Failure(new StepPlugin("a") { Before = ["tables"] }), StringComparison.Ordinal);
        Assert.Contains(
            "more than one main",
            Failure(new StepPlugin("a") { IsMain = true }, new StepPlugin("b") { IsMain = true }),
            StringComparison.Ordinal);

        static string Failure(params MarkdownPlugin[] plugins) =>
            Assert.Throws<InvalidOperationException>(() => new PluginOrderTests().Html(plugins)).Message;
    }

    [Fact]
    public void Adding_a_name_again_replaces_it_and_another_name_runs_twice() =>
        Assert.Equal(
            "<p>x new again</p>\n",
            Html(new StepPlugin("a", word: "old"), new StepPlugin("A", word: "new"), new StepPlugin("a", word: "again") { Name = "b" }));

    [Fact]
    public void A_built_in_plugin_can_be_replaced() =>
        Assert.Equal("<h1>x own</h1>\n", Html("# x", new StepPlugin("heading-ids", word: "own")));

    [Fact]
    public void Any_plugin_can_be_disabled()
    {
        _options.Plugins.Add(new StepPlugin("a")).Disable("a").Disable("Heading-Ids").Disable("inline-styles");
        Assert.Equal("<h1>==x==</h1>\n", Html("# ==x=="));
    }

    [Theory]
    [InlineData(PluginStage.Parse, "<pre tabindex=\"0\"># x</pre>\n")]
    [InlineData(PluginStage.Compile, "<h1>x main</h1>\n")]
    [InlineData(PluginStage.Stringify, "[main]")]
    public void A_main_plugin_replaces_its_stages_default_until_it_is_disabled(PluginStage stage, string expected)
    {
        Assert.Equal(
            expected,
            Html("# x", stage == PluginStage.Parse ? new Verbatim { IsMain = true } : new StepPlugin("main", stage) { IsMain = true }));

        _options.Plugins.Disable("main");
        Assert.Equal("<h1 id=\"x\">x</h1>\n", Html("# x"));
    }

    [Fact]
    public void No_main_plugin_replaces_the_policy() =>
        Assert.Equal("<p>x main</p>\n", Html("[x](javascript:y)", new StepPlugin("main", PluginStage.Finalize) { IsMain = true }));

    private string Html(params MarkdownPlugin[] plugins) => Html("x", plugins);

    private string Html(string source, params MarkdownPlugin[] plugins)
    {
        foreach (var plugin in plugins) _options.Plugins.Add(plugin);
        return new MarkdownProcessor(_options).From(source).To("html").Text;
    }

    private sealed class Verbatim() : MarkdownPlugin("main", PluginStage.Parse, PluginScope.Document)
    {
        public override ImmutableArray<MarkdownNode> Parse(string source, PluginContext context) =>
            [new ElementNode("pre", new TextNode(source)).WithAttribute("tabindex", "0")];
    }
}
