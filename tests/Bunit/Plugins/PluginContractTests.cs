using Bunit;

namespace MarkdownBlazor.Tests;

public class PluginContractTests : ViewContext
{
    [Fact]
    public void What_a_plugin_makes_passes_the_policy_unless_it_vouches_for_it()
    {
        Options.Plugins.Add(new StepPlugin("make", (_, _) =>
        [
            new ElementNode("button", new TextNode("a")),
            new ElementNode("button", new TextNode("b")) { IsTrusted = true }
                .WithAttribute("onclick", "x")
                .WithAttribute("popover", "", isTrusted: true),
        ]));
        Show("x").Shows("a<button popover>b</button>");
    }

    [Fact]
    public void Rewriters_keep_what_they_do_not_change()
    {
        var nodes = Parse("# a\n\n*b* c").Children;

        Assert.True(nodes == nodes.Rewrite<TextNode>(text => [text]));
        Assert.Same(nodes[0], nodes.Rewrite<ElementNode>(Construct.Emphasis, _ => [])[0]);
        Assert.Equal("a c", nodes.Rewrite<ElementNode>(Construct.Emphasis, _ => []).GetText());
        Assert.Equal(" cba", nodes.RewriteSiblings((siblings, _) => [.. siblings.Reverse()]).GetText());
        Assert.Equal(["h1", "p", "em"], nodes.Descendants().OfType<ElementNode>().Select(element => element.Name));
    }

    [Theory]
    [InlineData(PluginScope.Element, 1)]
    [InlineData(PluginScope.Block, 1)]
    [InlineData(PluginScope.Document, 40)]
    public void The_scope_decides_how_much_runs_again_after_an_edit(PluginScope scope, int least)
    {
        var seen = 0;
        Options.Plugins.Add(new StepPlugin("count", (nodes, _) => (seen += nodes.Length) > 0 ? nodes : [], scope: scope));
        var source = string.Join("\n\n", Enumerable.Range(0, 40).Select(number => $"p{number}"));
        var view = Show(source);

        seen = 0;
        view.Edit(source + " more");

        Assert.InRange(seen, least, least + 1);
    }

    [Fact]
    public void A_block_runs_again_when_what_it_read_changes()
    {
        Options.Plugins.Add(new StepPlugin("facts", (nodes, context) => nodes.Rewrite<TextNode>(text =>
            [text with { Value = $"{context.FrontMatter["by"]} {context.GetPosition(text.Span).Line} {context.UniqueId("id")}" }])));
        var view = Show("---\nby: A\n---\nx\n\ny\n\nz");

        view.Edit("---\nby: B\n---\nx\n\ny\n\nz");
        view.Shows("<p>B 4 id</p><p>B 6 id-1</p><p>B 8 id-2</p>");
        view.Edit("---\nby: B\n---\ny\n\nz");
        view.Shows("<p>B 4 id</p><p>B 6 id-1</p>");
    }

    [Fact]
    public void A_plugin_adds_inline_syntax_that_is_not_read_in_code_or_after_a_backslash()
    {
        Options.Plugins.Add(new Mentions());
        Show("@ada `@bo` \\@cy @").Shows("<p><a href=/ada>ada</a> <code>@bo</code> @cy @</p>");
    }

    private sealed class Mentions() : MarkdownPlugin("mentions", PluginStage.Parse, PluginScope.Element)
    {
        public override void Configure(MarkdownSyntax syntax) => syntax.AddInline('@', (text, _, out length) =>
        {
            length = text.IndexOf(' ');
            return length < 2
                ? null
                : new ElementNode("a", new TextNode($"{text[1..length]}")).WithAttribute("href", $"/{text[1..length]}");
        });
    }
}
