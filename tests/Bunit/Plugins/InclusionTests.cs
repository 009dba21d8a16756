using System.Collections.Immutable;

namespace MarkdownBlazor.Tests.Plugins;

public sealed class InclusionTests
{
    [Theory]
    [InlineData(PluginScope.Element)]
    [InlineData(PluginScope.Document)]
    public void An_included_text_shares_ids_and_footnote_numbers(PluginScope scope)
    {
        var tree = Parse("# A\n\nOne[^1]\n\n::part\n\nThree[^b]\n\n[^1]: Own.\n[^b]: Last.", "# A\n\nTwo[^1]\n\n[^1]: Inner.", scope);

        Assert.Equal(["a", "a-1"], tree.Outline.Select(heading => heading.Id));
        Assert.EndsWith("Own.\nInner.\nLast.", tree.ToPlainText());
        Assert.Empty(tree.Diagnostics);
    }

    [Fact]
    public void Its_nodes_and_diagnostics_name_its_file()
    {
        var tree = Parse("::part", "---\na: b\n---\n## Keys\n\n::nothing");

        Assert.Equal("part.md(4,1)", tree.Outline[0].Position.ToString());
        Assert.Equal("## Keys", tree.GetSource(tree.Children[0].Span));
        Assert.StartsWith("part.md(6,1): warning MB011", Assert.Single(tree.Diagnostics).ToString());
        Assert.Empty(tree.FrontMatter);
    }

    [Fact]
    public void Its_secrets_stay_secret_and_end_with_it()
    {
        var tree = Parse(":::part\n:::\n\nAfter.", "A ::pin:: here.\n\n[#!encrypt]()\n\nVault.");

        Assert.Equal("A ### here.\n\nAfter.", tree.ToPlainText());
        Assert.Equal("A ### here.", tree.GetSource(tree.Children[0].Span));
        Assert.StartsWith("part.md(3,1): error MB041", Assert.Single(tree.Diagnostics).ToString());
    }

    private static MarkdownTree Parse(string text, string part, PluginScope scope = PluginScope.Element)
    {
        var options = new MarkdownOptions { Mask = { Enabled = part.Contains("::pin::", StringComparison.Ordinal) } };
        options.Plugins.Add(new PartPlugin(part, scope) { Before = ["footnotes"] });
        return new MarkdownProcessor(options).Parse(text);
    }

    private sealed class PartPlugin(string text, PluginScope scope) : MarkdownPlugin("parts", PluginStage.Parse, scope)
    {
        public override ImmutableArray<MarkdownNode> Transform(ImmutableArray<MarkdownNode> nodes, PluginContext context) =>
            nodes.Rewrite<DirectiveNode>(directive => directive.Name == "part" ? context.Include(this, "part.md", text) : [directive]);
    }
}
