using Bunit;
using MarkdownBlazor.Extras;

namespace MarkdownBlazor.Tests;

public sealed class MarkdownExtrasTests : ExtrasContext
{
    private const string Everything = "```cs\nint x;\n```\n\n$y$\n\n```math\nz\n```\n\n```Mermaid\npie\n```\n";

    private static readonly string[] EachWrappedOnce = ["div md-code pre", "p md-formula span", "div md-formula pre", "div md-diagram pre"];

    [Fact]
    public void Each_opt_in_works_alone()
    {
        Assert.Empty(Wrappers(Show(Everything, new())));
        Assert.Equal(
            ["div md-code pre", "div md-code pre", "div md-code pre"],
            Wrappers(Show(Everything, new MarkdownOptions().UseHighlighting())));
        Assert.Equal(["p md-formula span", "div md-formula pre"], Wrappers(Show(Everything, new MarkdownOptions().UseMath())));
        Assert.Equal(["div md-diagram pre"], Wrappers(Show(Everything, new MarkdownOptions().UseMermaid())));
    }

    [Fact]
    public void The_order_and_the_number_of_calls_do_not_matter()
    {
        Assert.Equal(EachWrappedOnce, Wrappers(Show(Everything)));
        Assert.Equal(
            EachWrappedOnce, Wrappers(Show(Everything, new MarkdownOptions().UseMermaid().UseMath().UseHighlighting().UseMermaid())));
    }

    [Fact]
    public void The_documented_registration_reaches_a_view()
    {
        ExtrasSample.Register(Services);

        Assert.Equal(EachWrappedOnce, Wrappers(Render<MarkdownView>(view => view.Add(v => v.Source, Everything))));
    }

    [Fact]
    public void New_options_with_the_same_calls_parse_nothing_again()
    {
        var parses = 0;
        var view = Render<MarkdownView>(view =>
            view.Add(v => v.Source, Everything).Add(v => v.Options, All).Add(v => v.OnParsed, _ => parses++));

        view.Render(view => view.Add(v => v.Options, All));

        Assert.Equal(1, parses);
    }

    [Fact]
    public void A_plugin_can_be_disabled_by_its_name()
    {
        var options = All;
        options.Plugins.Disable("mermaid").Disable("katex").Disable("highlighting");

        Assert.Empty(Wrappers(Show(Everything, options)));
    }

    [Fact]
    public void Wrappers_pass_the_strict_policy_and_an_authors_do_not()
    {
        var options = All;
        options.Security.Level = SecurityLevel.Strict;

        var view = Show(Everything + "\n<md-diagram><pre><code>pie</code></pre></md-diagram>", options);

        Assert.Equal(EachWrappedOnce, Wrappers(view));
    }

    [Fact]
    public void Exports_to_Markdown_and_text_are_as_without_the_extras()
    {
        var (plain, extras) = (new MarkdownProcessor(), new MarkdownProcessor(All));

        Assert.Equal(plain.From(Everything).To("markdown").Text, extras.From(Everything).To("markdown").Text);
        Assert.Equal(plain.From(Everything).To("text").Text, extras.From(Everything).To("text").Text);
    }

    [Fact]
    public void Nodes_that_are_processed_again_are_not_wrapped_again()
    {
        var processor = new MarkdownProcessor(All);
        var again = processor.Process(processor.Parse(Everything).Children);

        Assert.Equal(EachWrappedOnce, Wrappers(Render<MarkdownView>(view => view.Add(v => v.Tree, again))));
    }

    [Fact]
    public void Every_label_can_be_translated()
    {
        var options = All;
        options.Labels.Translate = english => $"[{english}]";

        var labels = Show(Everything, options).FindAll("md-code, md-formula, md-diagram")
            .SelectMany(wrapper => wrapper.Attributes).Where(attribute => attribute.Name.EndsWith("label", StringComparison.Ordinal));

        Assert.Equal(
            ["[Copy]", "[Copied]", "[Not copied]", "[Invalid formula]", "[Diagram]", "[The diagram cannot be drawn]"],
            labels.Select(label => label.Value).Distinct());
    }

    [Theory]
    [InlineData("```cs\nint x;\n", "```\n", "md-code")]
    [InlineData("```mermaid\npie\n", "```\n", "md-diagram")]
    [InlineData("- a\n\n  ```mermaid\n  pie\n", "  ```\n", "md-diagram")]
    [InlineData("$$\nx\n", "$$\n", "md-formula")]
    public void A_block_is_unfinished_until_it_closes_or_the_stream_ends(string open, string close, string wrapper)
    {
        var view = Show(open, streaming: true);
        Assert.True(view.Find(wrapper).HasAttribute("unfinished"));

        view.Render(view => view.Add(v => v.Source, open + close));
        Assert.False(view.Find(wrapper).HasAttribute("unfinished"));

        Assert.Empty(Show(open).FindAll("[unfinished]"));
    }

    [Fact]
    public void A_long_streamed_block_ends_as_if_it_had_come_whole()
    {
        var source =
            $"```cs {{2}}\n{string.Concat(Enumerable.Range(0, 400).Select(line => $"var line{line} = {line};\n"))}```\n\n{Everything}";
        var view = Show("", streaming: true);

        for (var length = 0; length < source.Length; length += 37) view.Render(view => view.Add(v => v.Source, source[..length]));
        view.Render(view => view.Add(v => v.Source, source).Add(v => v.Streaming, false));

        Assert.Equal(Show(source).Markup, view.Markup);
    }
}
