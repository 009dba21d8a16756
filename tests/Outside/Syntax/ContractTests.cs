namespace MarkdownBlazor.Tests;

public sealed class ContractTests
{
    [Fact]
    public void A_block_is_parsed_again_when_a_line_that_its_rule_read_ahead_changes()
    {
        var options = With(syntax => syntax.AddBlock("@", line =>
            line.Following.Any(next => next.Text is "yes") ? new Marked("seen") { IsOneLine = true } : null));
        using var view = new LiveView(options);

        Assert.DoesNotContain("seen", view.Show("@a\n\none\n\ntwo\n\nno\n").Html);
        Assert.Contains("seen", view.Show("@a\n\none\n\ntwo\n\nyes\n").Html);
    }

    [Fact]
    public void A_block_that_read_the_paragraph_above_is_never_parsed_without_it()
    {
        var options =
            With(syntax => syntax.AddBlock("@", line => line.Paragraph.Count > 0 ? new Marked("under") { IsOneLine = true } : null));
        using var view = new LiveView(options);

        view.Show("Above\n@a\nbelow\n\nend\n");

        Assert.Contains("under", view.Show("Above\n@a\nbelow!\n\nend\n").Html);
        Assert.Contains("under", view.Show("Above\n@ab\nbelow!\n\nend\n").Html);
    }

    [Fact]
    public void Text_is_parsed_again_when_a_definition_that_it_looked_up_changes()
    {
        var options = With(syntax =>
        {
            syntax.AddBlock("%", line => line.Define("unit", line.Text[1..].ToString()) ? new Marked("") { IsOneLine = true } : null);
            syntax.AddInline('?', reader => reader.Lookup("unit") is { } unit && reader.Add(new TextNode(unit), 1));
        });
        using var view = new LiveView(options);

        Assert.Contains("3 km", view.Show("3 ?\n\nfar\n\n%km\n").Html);
        Assert.Contains("3 miles", view.Show("3 ?\n\nfar\n\n%miles\n").Html);
    }

    [Theory]
    [InlineData("+++\na\n```\n+++\n```\n+++\nb", "<aside><p>a</p><pre tabindex=\"0\"><code>+++\n</code></pre></aside>\n<p>b</p>\n")]
    [InlineData("| a\nlazy\n|\n| - b\n\nc", "<aside><p>a\nlazy</p><ul><li>b</li></ul></aside>\n<p>c</p>\n")]
    [InlineData("a ||*b*|| ((c **d**))", "<p>a <mark><em>b</em></mark> <small>c <strong>d</strong></small></p>\n")]
    public void A_plugin_adds_fenced_and_prefixed_containers_and_pairs(string source, string html)
    {
        var options = With(syntax =>
        {
            syntax.AddBlock("+", line => line.Text is "+++" ? new Box { IsFenced = true } : null);
            syntax.AddBlock("|", line => Box.SkipPrefix(line) ? new Box() : null);
            syntax.AddDelimiter(new("||", new("mark")));
            syntax.AddInline('(', reader =>
                reader.Rest.StartsWith("((") && reader.Rest.IndexOf("))") is > 0 and var end && reader.Wrap(new ElementNode("small"), 2..end, end + 2));
        });
        options.FrontMatter.Enabled = false;

        Assert.Equal(html, new MarkdownProcessor(options).Parse(source).ToHtml());
    }

    [Fact]
    public void A_rule_that_claims_text_without_taking_any_throws()
    {
        var processor = new MarkdownProcessor(With(syntax => syntax.AddInline('?', _ => true)));

        Assert.Contains("took no text", Assert.Throws<InvalidOperationException>(() => processor.Parse("a?")).Message);
    }

    private static MarkdownOptions With(Action<MarkdownSyntax> configure)
    {
        var options = new MarkdownOptions();
        options.Plugins.Add(new Configured(configure));
        return options;
    }

    private sealed class Configured(Action<MarkdownSyntax> configure) : MarkdownPlugin("test", PluginStage.Parse, PluginScope.Node)
    {
        public override void Configure(MarkdownSyntax syntax) => configure(syntax);
    }

    private sealed class Marked(string word) : SyntaxLeaf
    {
        public override void Build(NodeBuilder builder) => builder.Add(new ElementNode("div", new TextNode(word)));
    }

    private sealed class Box : SyntaxContainer
    {
        public static bool SkipPrefix(SyntaxLine line)
        {
            if (line.Text is not (['|'] or ['|', ' ', ..])) return false;

            line.Skip(Math.Min(2, line.Text.Length));
            return true;
        }

        public override LineRole Continue(SyntaxLine line)
        {
            if (IsFenced) return line.Text is "+++" ? LineRole.End : LineRole.Inside;
            return SkipPrefix(line) ? LineRole.Inside : LineRole.Outside;
        }

        public override void Build(NodeBuilder builder)
        {
            builder.Open(new ElementNode("aside") { IsTrusted = true });
            builder.AddContent();
        }
    }
}
