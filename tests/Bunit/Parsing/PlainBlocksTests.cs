using CsCheck;

namespace MarkdownBlazor.Tests;

public sealed class PlainBlocksTests
{
    private static readonly Gen<string> Line = Gen.OneOf(
        "", "", "", "word", "Two *words* ", "中文", "a | b", "# A b", "###### Six", "####### Seven", "## Closed ##", "#  Wide",
        "# x", "#no", "# \u3000Wide\u00A0", "# T {#id}", "# End ", "===", "---", "-|-", " ", "  in", "    code",
        "{.c}", "[d]: /u", "Table: t", "- item", "> q", "```", ":::note", ":::",
        "<div>", "</div>", "a <NoteBox>", "</NoteBox>", "a ::b::");

    private static readonly Gen<string> Block = Gen.OneOf(
        "\n", "\n", "\n", "word\n", "\nword\n", "\n# Head\n", "- a\n", "- a\n", "* b  \n", "- [ ] task\n", "- `c` d\n", "- **e**\n",
        "- [f](/u)\n", "- [d]: /u\n", "- [^n]: note\n", "- | -\n", "- - -\n", "* **\n", "-  wide\n", "-\n", "1. one\n", "  more\n",
        "  [d\n", "  e]: /u\n", "  - in\n", "  * in\n", "    deep\n", "    - deep\n", "      - deeper\n", "  ===\n", "{: .c}\n",
        "List: t\n", "```\n", "```\n", "```js\n", "````\n", " ```\n", "``` \n", "```js\n\tx\n \n```\n", "```\n\n```\n",
        "```\n::a::\n\n```\n", "Code: t\n", "`a` b\n", "**a** ::b::\n", "[d] [^n]\n", "- ::a\n", "  b::\n", "> q\n", "<div>\n", "\tx\n",
        "end", "- a $$x = y\n", "- z^2$$\n", "a $$x = y\n", "**z$$\n", "``` c#  title=\"a b\" {1} \nx\n```\n",
        "```a&amp;b \\*\nx\n```\n", ":::note\n", "| a |\n", "|-|\n", "![i](/u)\n");

    /// <summary>A rule for any line sends every line through the block processor.</summary>
    [Fact]
    public void The_short_cut_gives_the_block_processors_nodes_and_spans()
    {
        var watched = new MarkdownOptions().WithSamples();
        watched.Plugins.Add(new AnyLine());
        var (quick, slow) = (new MarkdownProcessor(new MarkdownOptions().WithSamples()), new MarkdownProcessor(watched));

        Gen.OneOf(Line.Array[1, 14].Select(lines => string.Join('\n', lines)), Block.Array[1, 9].Select(string.Concat), Documents.Any)
            .Check(6000, text => Assert.Equal(Describe(slow.Parse(text)), Describe(quick.Parse(text))));
    }

    private static string Describe(MarkdownTree tree) =>
        tree.ToHtml() + string.Concat(tree.Children.Descendants().Select(node => $"{tree.GetPosition(node.Span)}{node.Span.Length}"));

    private sealed class AnyLine() : MarkdownPlugin("any-line", PluginStage.Parse, PluginScope.Element)
    {
        public override void Configure(MarkdownSyntax syntax) => syntax.AddBlock("", _ => null);
    }
}
