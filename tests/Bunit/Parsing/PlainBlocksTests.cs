using CsCheck;

namespace MarkdownBlazor.Tests;

public sealed class PlainBlocksTests
{
    private static readonly Gen<string> Line = Gen.OneOf(
        "", "", "", "word", "Two *words* ", "中文", "a | b", "# A b", "###### Six", "####### Seven", "## Closed ##", "#  Wide",
        "# x", "#no", "# \u3000Wide\u00A0", "# T {#id}", "# End ", "===", "---", "-|-", " ", "  in", "    code",
        "{.c}", "[d]: /u", "Table: t", "- item", "> q", "```", ":::note", ":::",
        "<div>", "</div>", "a <NoteBox>", "</NoteBox>", "a ::b::");

    /// <summary>A rule for any line sends every line through the block processor.</summary>
    [Fact]
    public void The_short_cut_gives_the_block_processors_nodes_and_spans()
    {
        var watched = new MarkdownOptions().WithSamples();
        watched.Plugins.Add(new AnyLine());
        var (quick, slow) = (new MarkdownProcessor(new MarkdownOptions().WithSamples()), new MarkdownProcessor(watched));

        Gen.OneOf(Line.Array[1, 14].Select(lines => string.Join('\n', lines)), Documents.Any)
            .Check(2000, text => Assert.Equal(Describe(slow.Parse(text)), Describe(quick.Parse(text))));
    }

    private static string Describe(MarkdownTree tree) =>
        tree.ToHtml() + string.Concat(tree.Children.Descendants().Select(node => $"{tree.GetPosition(node.Span)}{node.Span.Length}"));

    private sealed class AnyLine() : MarkdownPlugin("any-line", PluginStage.Parse, PluginScope.Element)
    {
        public override void Configure(MarkdownSyntax syntax) => syntax.AddBlock("", _ => null);
    }
}
