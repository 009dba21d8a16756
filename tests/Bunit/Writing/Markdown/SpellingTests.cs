namespace MarkdownBlazor.Tests.Writing;

public class SpellingTests
{
    private static readonly MarkdownProcessor Processor = SampleSyntaxPlugin.Processor();

    [Theory]
    [InlineData("See [[home]], ((an *aside*)) and ++new++ text.")]
    [InlineData("# A [[b]]\n\n| [[c]] | ((d)) |\n| ----- | ----- |")]
    [InlineData("@toc")]
    [InlineData("!!! A *title* with \\*stars\\*\n    One\n\n    !!! Inner\n        - [[two]]\n\nAfter")]
    [InlineData("!!! Empty")]
    [InlineData("What??")]
    [InlineData("What\\??\n\n?term")]
    [InlineData("%begin\n# One\n\nTwo\n%end\n{:.wide}")]
    [InlineData("/ One\n/\n/ > Two\n\n/ Another")]
    [InlineData("- Tight\n  @toc\n  %begin\n  Text\n  %end\n- / Next")]
    [InlineData("::::note[Outer]\n%begin\n:::tip[Inner]\nText\n:::\n%end\n::::")]
    public void A_plugins_syntax_is_written_as_it_was_read(string source)
    {
        var tree = Processor.Parse(source);

        Assert.Equal(source + "\n", tree.ToMarkdown());
        Assert.Equal(source + "\n", Processor.From(tree.ToJson(), "json").ToTree().ToMarkdown());
    }

    [Theory]
    [InlineData("[[home]] and [[away]], but [not] [[A]]", "\\[[home]] and \\[[away]], but [not] [[A]]")]
    [InlineData("a ((b)) (c)", "a \\((b)) (c)")]
    [InlineData("++a++ 1 + 2", "\\+\\+a\\+\\+ 1 + 2")]
    [InlineData("Hi :wave: at 12:30 :wave:", "Hi \\:wave: at 12:30 \\:wave:")]
    [InlineData("!!! a\n@toc\n/ b\n%begin\n!!!c @toc", "\\!!! a\n\\@toc\n\\/ b\n\\%begin\n!!!c @toc")]
    [InlineData("One\nREM two\nREMARK", "One\n&#82;EM two\nREMARK")]
    public void Text_is_escaped_only_where_a_plugin_would_read_it(string text, string expected)
    {
        var tree = Processor.Process([new ElementNode("p", new TextNode(text))]);

        Assert.Equal(expected + "\n", tree.ToMarkdown());
        RoundTrip.AssertHolds(tree);
    }

    [Theory]
    [InlineData("%begin\n\\%end\n%end")]
    [InlineData("((a \\)) b))")]
    [InlineData("[\\[a\\]](b) [c \\[[d\\]\\] e](f)")]
    [InlineData("\\![[a]]\\(b) a++\\+b++")]
    [InlineData("- !!! a\n      b\n\n  c")]
    [InlineData("<div>\n\n[[a]]\n\n@toc\n\n</div>")]
    public void Text_beside_a_plugins_markup_stays_text(string source) => RoundTrip.AssertHolds(Processor.Parse(source));

    [Fact]
    public void Any_number_of_lookalikes_is_escaped()
    {
        var lines = Enumerable.Repeat(":wave: [[a]]\n%begin\n!!! b\nREM c", 200);

        RoundTrip.AssertHolds(Processor.Process([new ElementNode("p", new TextNode(string.Join('\n', lines)))]));
    }

    [Theory]
    [InlineData("")]
    [InlineData("Preset=CommonMark")]
    public void Random_text_made_of_a_plugins_markers_stays_text(string settings)
    {
        string[] parts =
            ["[[", "]]", "[", "((", "))", "++", "+", ":wave:", ":", "a", " ", "\n", "\\", "!!! ", "@toc", "/ ", "REM ", "%begin"];
        var processor = SampleSyntaxPlugin.Processor(settings);
        var random = new Random(1);
        for (var i = 0; i < 400; i++)
        {
            var text = new TextNode(string.Concat(random.GetItems(parts, 8)));
            MarkdownNode content = i % 2 == 0 ? text : new ElementNode("a", text).WithAttribute("href", "b");
            RoundTrip.AssertHolds(processor.Process([new ElementNode(i % 5 == 0 ? "h2" : "p", content)]));
        }
    }

    [Fact]
    public void An_attribute_that_the_markup_cannot_hold_costs_the_spelling_and_is_kept()
    {
        var link = Processor.Parse("[[a]]").Children
            .Rewrite<ElementNode>(node => [node.Name == "a" ? node.WithAttribute("title", "b") : node]);

        Assert.Equal("[a](wiki/a \"b\")\n", Processor.Process(link).ToMarkdown());
    }

    [Fact]
    public void A_node_can_be_written_as_a_directive_and_an_apps_plugin_is_asked_first()
    {
        var plugin = new Speller(node => node.Construct switch
        {
            Construct.BlockQuote => NodeSpelling.As(new DirectiveNode("card", CallForm.Container) { Children = node.Children }),
            Construct.Math => NodeSpelling.Leaf($"```math\n{node.Children.GetText()}\n```"),
            _ => null,
        });

        Assert.Equal(
            "::::card\n:::card\n```math\nx^2\n```\n:::\n::::\n",
            new MarkdownProcessor().From("> > $$\n> > x^2\n> > $$").Use(plugin).To("markdown").Text);
    }

    [Fact]
    public void A_replacement_without_end_is_a_clear_error()
    {
        var run = new MarkdownProcessor().From("a").Use(new Speller(node => NodeSpelling.As(node)));

        var fault = Assert.Throws<InvalidOperationException>(() => run.To("markdown"));
        Assert.Contains("without end", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Each_node_is_asked_about_once_however_deep_the_spellings_nest()
    {
        var asked = 0;
        var plugin = new Speller(node =>
        {
            asked++;
            return node.Construct == Construct.BlockQuote ? NodeSpelling.Prefixed("> ", node.Children, "> ") : null;
        });

        new MarkdownProcessor().From(new string('>', 20) + " a").Use(plugin).To("markdown");

        Assert.Equal(21, asked);
    }

    private sealed class Speller(Func<ParentNode, NodeSpelling?> spell)
        : MarkdownPlugin("speller", PluginStage.Finalize, PluginScope.Element)
    {
        public override NodeSpelling? Spell(ParentNode node, SpellingContext context) => spell(node);
    }
}
