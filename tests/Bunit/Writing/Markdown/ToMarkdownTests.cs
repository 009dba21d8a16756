using System.Security.Cryptography;

namespace MarkdownBlazor.Tests.Writing;

public sealed class ToMarkdownTests
{
    [Theory]
    [InlineData("# One\n\nText with *emphasis*, **strong**, ~~gone~~, ==marked==, CO~2~, m^3^ and `code`.")]
    [InlineData("- a\n  - b\n- c\n\n* another list")]
    [InlineData("4. a\n\n   b\n\n5. c")]
    [InlineData("- [x] done\n- [ ] open")]
    [InlineData("> a\n>\n> > b\n\n---\n\nline\\\nbreak")]
    [InlineData("[a](/b \"T\"){.c target=_blank} <https://example.org> <me@example.org>")]
    [InlineData("***a*** **_b_** *_c_* un***believ***able")]
    [InlineData("## Fees {#fees .wide}\n\nText.\n{:.lead}\n\n- {:.first} a")]
    [InlineData("![Pier](p.png#=640x480 \"T\") ![Kite](k.png#=x20){.small} ![Fern](f.png#lightbox=true;float=left)")]
    [InlineData("![Dunes](d.jpg)\nFigure: At *dawn*")]
    [InlineData("> Measure twice.\n>\n> Source: A carpenter")]
    [InlineData("```py title=\"a.py\" {1,3-4} flag {.numbered}\npass\n```\n\nCode: A listing")]
    [InlineData("````md\n```\n````")]
    [InlineData("| k    |     v |\n| :--- | ----: |\n| a\\|b | **1** |\n\nTable: Values")]
    [InlineData("| k                              |\n| ------------------------------ |\n| Pack:<br><br>- tent<br>- stove |")]
    [InlineData("Let $a_1$ be x\\(y^2\\).\n\n$$\na+b\n$$")]
    [InlineData("> [!WARNING]\n> Hot.")]
    [InlineData("::::details[More]{open}\n:::tip[Pack *light*]{.wide}\nBody.\n:::\n::::")]
    [InlineData("Claim[^n]{.cite} twice[^n].\n\n[^n]: Proof.\n\n    More proof.")]
    [InlineData("A :chip[new]{tone=\"red\"} item.\n\n::gauge{value=\"1\"}")]
    [InlineData("::::card[Label]\n:::Header\nTop\n:::\n\nBody\n::::")]
    [InlineData("<card title=\"T\">\n<Header>The *top*</Header>\n\nBody\n</card>")]
    [InlineData("Rate <CustomComponent name=\"gauge\" value=\"5\" /> and <CustomComponent name=\"unknown\" />.")]
    [InlineData("Dear <slot name=\"who\">*you*</slot>, <slot name=\"rest\" />")]
    [InlineData("<details open>\n<summary>List</summary>\n\n**Warm** <kbd>things</kbd>\n\n</details>")]
    [InlineData("<p align=\"center\">\n  <img src=\"a.png?b=1&c=2\" alt=\"\">&nbsp;\n</p>\n\n<table>\n<tr>\n<td>a</td>\n</tr>\n</table>")]
    [InlineData("$$x$$<!-- -->\nand<!-- -->$2020$")]
    [InlineData("```{#a} b\n```\n\n```cs {#b}\n```")]
    [InlineData("<chip>\nA <chip>b&#10;c</chip>\n\nD\n</chip>")]
    [InlineData("![a\\`](b.png)\nFigure: `c`")]
    [InlineData("<chip>[a](/b \"\\<chip>\")</chip> c\n\n- [ ]\n  d")]
    [InlineData("- {:.a} <chip>b</chip>\n- | c   |\n  | --- |\n  Table: d &#124; e")]
    [InlineData(":::note Up to $[0, 1)$\na\n:::")]
    [InlineData("---\ntitle: A\n---\n\nText")]
    [InlineData("+++\ntitle = \"A\"\n+++\n\nText")]
    [InlineData("| a    | b   |\n| ---- | --- |\n| wide | <   |\n| tall | 1   |\n| ^    | 2   |", "Tables:Spans=true")]
    [InlineData("one\ntwo", "LineBreaks:Enabled=true")]
    [InlineData("![A](a.png)\n\n![B](b.png)", "Images:Unwrap=true")]
    [InlineData("Press :kbd[Enter].\n\n:::aside{.warn}\nBody.\n:::", "Directives:AsHtml=true")]
    public void Syntax_is_written_back(string markdown, string settings = "") => Assert.Equal(markdown + "\n", Rewrite(markdown, settings));

    [Theory]
    [InlineData("A\n=\n\n+ __b__", "# A\n\n- **b**")]
    [InlineData("[a][r]\n\n[r]: /b", "[a](/b)")]
    [InlineData("    code", "```\ncode\n```")]
    [InlineData("::: tip Pack light\na\n:::", ":::tip[Pack light]\na\n:::")]
    [InlineData("![a](a.png){width=1 height=2}", "![a](a.png#=1x2)")]
    public void Other_spellings_become_the_usual_one(string markdown, string expected) => Assert.Equal(expected + "\n", Rewrite(markdown));

    [Theory]
    [InlineData("snake_case, 2 * 3, a < b, R&D, [1], C#, 1.5, a-b, x = y, ~5 or ~10, 2^8 and 2^16")]
    [InlineData("$5 and $6, at 10:30, key:value, a::b, {id}, D:\\apps, @home, a | b, it`s, wow!")]
    public void Ordinary_prose_needs_no_escapes(string text) => Assert.Equal(text + "\n", Write(new ElementNode("p", new TextNode(text))));

    [Theory]
    [InlineData("*a* _b_ `c` <b> &amp;", "\\*a\\* \\_b\\_ \\`c\\` \\<b> \\&amp;")]
    [InlineData("[a](b)", "\\[a](b)")]
    [InlineData("# a\n- b\n1. c\n> d\n===", "\\# a\n\\- b\n1\\. c\n\\> d\n\\=\\=\\=")]
    [InlineData("~a~ ^b^ $c$ :chip", "\\~a\\~ \\^b\\^ \\$c$ \\:chip")]
    [InlineData("~a~ ^b^ $c$ :chip", "~a~ ^b^ $c$ :chip", "Preset=CommonMark")]
    [InlineData("https://a.org me@a.org", "https\\://a.org me\\@a.org")]
    [InlineData("a ::b:: c", "a \\:\\:b\\:\\: c", "Mask:Enabled=true")]
    [InlineData("    a\n\nb", "&#32;   a\n&#10;b")]
    public void Text_is_escaped_for_the_options_that_will_read_it(string text, string expected, string settings = "") =>
        Assert.Equal(expected + "\n", Write(new ElementNode("p", new TextNode(text)), settings));

    [Theory]
    [InlineData(
        "# A\n\n![b](c.png) [d](https://example.org)\n\n```\ne\n```",
        "Headings:Permalinks=true; Links:ExternalInNewTab=true; SourceLines:Enabled=true")]
    [InlineData("# A", "HeadingLines:Enabled=true; HeadingLines:Position=After; Headings:LevelOffset=1")]
    [InlineData("# A {#b}\n\n[c](#b)", "Security:Level=Strict")]
    [InlineData("Text", "FrontMatter:IncludeSource=true")]
    public void What_the_library_added_is_left_out(string markdown, string settings) =>
        Assert.Equal(markdown + "\n", Rewrite(markdown, settings));

    [Fact]
    public void A_rewritten_tree_is_written_as_it_now_is()
    {
        var processor = new MarkdownProcessor();
        var nodes = processor.Parse("*a* ![b](b.png#width=1;float=left)\n\n```cs title=\"old\" {2}\nc\n```").Children.Rewrite<ElementNode>(
            element => element switch
            {
                { Name: "em" } => [element with { Name = "strong" }],
                { Name: "img" } => [element.WithAttribute("width", "9")],
                { Info: CodeInfo code } => [element with { Info = code with { Title = "new" } }],
                _ => [element],
            });

        var tree = processor.Restore(nodes, null, default, []);

        Assert.Equal("**a** ![b](b.png#=9x){style=\"float: left\"}\n\n```cs title=\"new\" {2}\nc\n```\n", tree.ToMarkdown());
    }

    [Fact]
    public void Elements_made_in_code_are_Markdown_by_their_tag() => Assert.Equal(
        "1. **a**\n   ```cs\n   b\n   ```\n",
        Write(new ElementNode(
            "ol",
            new ElementNode(
                "li",
                new ElementNode("strong", new TextNode("a")),
                new ElementNode("pre", new ElementNode("code", new TextNode("b\n")).WithAttribute("class", "language-cs"))))));

    [Theory]
    [InlineData("strong", "a.", "", "<strong>a.</strong>b")]
    [InlineData("sub", "a a", "", "<sub>a a</sub>b")]
    [InlineData("mark", "a", "Preset=GitHub", "<mark>a</mark>b")]
    [InlineData("mark", "a", "Preset=GitHub; RawHtml:Enabled=false", "ab")]
    public void Html_says_what_Markdown_cannot(string tag, string text, string settings, string expected) =>
        Assert.Equal(expected + "\n", Write(new ElementNode("p", new ElementNode(tag, new TextNode(text)), new TextNode("b")), settings));

    [Fact]
    public void A_figure_that_no_caption_line_can_say_is_html() => Assert.Equal(
        "<figure>\n\ntext\n\n<figcaption>A</figcaption>\n</figure>\n",
        Write(new ElementNode("figure", new ElementNode("p", new TextNode("text")), new ElementNode("figcaption", new TextNode("A")))));

    [Fact]
    public void An_encrypted_block_keeps_its_ciphertext()
    {
        using var key = RSA.Create(2048);
        var options = new MarkdownOptions { Encryption = { PublicKey = key.ExportRSAPublicKeyPem() } };
        var tree = new MarkdownProcessor(options).Parse("Open.\n\n[#!encrypt]()\n\nwalnut");
        var block = tree.Children.Descendants().OfType<ElementNode>().Single(element => element.Construct == Construct.Encrypted);

        Assert.Equal(
            $"Open.\n\n<script type=\"application/base64\" integrity=\"{block.GetAttribute("integrity")}\">{block.Children.GetText()}</script>\n",
            tree.ToMarkdown());
    }

    [Fact]
    public void Nothing_made_in_code_becomes_the_encryption_marker()
    {
        var written = Write(new ElementNode(
            "p",
            new ElementNode("a", new TextNode("a")).WithAttribute("href", "#!encrypt"),
            new TextNode(" [b] c](#!encrypt) [#!encrypt]() public")));

        Assert.Equal("a [b] c](#!encrypt) [#!encrypt]() public", new MarkdownProcessor().Parse(written).Children.GetText());
    }

    [Fact]
    public void A_run_that_stops_early_keeps_unhandled_directives() =>
        Assert.Equal(
            ":::recipe{serves=\"2\"}\nStir.\n:::\n",
            new MarkdownProcessor().From(":::recipe{serves=2}\nStir.\n:::").StopAfter(PluginStage.Parse).ToTree().ToMarkdown());

    [Fact]
    public void It_is_the_writer_of_the_markdown_format() =>
        Assert.Equal("# A\n", new MarkdownProcessor().From("A\n=").To("Markdown").Text);

    [Theory]
    [InlineData("blockquote")]
    [InlineData("em")]
    [InlineData("div")]
    public void The_deepest_tree_is_written_with_its_text(string tag)
    {
        MarkdownNode node = new TextNode("core");
        for (var i = 0; i < 1_000; i++) node = new ElementNode(tag, node);

        Assert.Contains("core", Write(node, "Limits:MaxDepth=250"), StringComparison.Ordinal);
    }

    private static string Rewrite(string markdown, string settings = "") =>
        new MarkdownProcessor(RoundTrip.Options(settings)).Parse(markdown).ToMarkdown();

    private static string Write(MarkdownNode node, string settings = "") =>
        new MarkdownProcessor(RoundTrip.Options(settings)).Process([node]).ToMarkdown();
}
