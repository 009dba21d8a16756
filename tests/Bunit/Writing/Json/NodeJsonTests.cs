using System.Collections.Immutable;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Tests;

public class NodeJsonTests
{
    [Fact]
    public void Every_kind_of_node_comes_back_the_same()
    {
        ImmutableArray<MarkdownNode> nodes =
        [
            new TextNode("<a> \"b\" 🙂"),
            new ElementNode("pre", new ElementNode("code"))
            {
                Construct = Construct.CodeBlock,
                Info = new CodeInfo("cs", "meta") { Title = "T", MarkedLines = [new(1, 3)], Values = [new("k", "v")] },
                Attributes =
                    [NodeAttribute.Trusted("tabindex", "0"), new("a", "1") { IsParameter = true }, new("b", "") { IsListed = true }],
            },
            new ElementNode("img") { Info = new ImageInfo([new("width", "1")], true) },
            new ElementNode("div") { Info = new AdmonitionInfo("tip", true), IsTrusted = true },
            new ElementNode("sup") { Info = new FootnoteInfo("a") },
            new ComponentNode("Card", CallForm.Container)
            {
                IsUnfinished = true,
                Children = [new FragmentNode("Header") { Children = [new SlotNode("x")] }],
            },
            new DirectiveNode("d", CallForm.Leaf),
        ];

        var read = NodeJson.Read(NodeJson.Write(nodes));

        Assert.Equal(nodes, read, (left, right) => NodeComparer.Same(left, right, withSpans: true));
        Assert.True(((ElementNode)read[3]).IsTrusted);
    }

    [Fact]
    public void Plain_content_takes_little_room() =>
        Assert.Equal(
            """[["p",2,"é <b>"]]""",
            NodeJson.Write([new ElementNode("p", new TextNode("é <b>")) { Construct = Construct.Paragraph }]));

    [Fact]
    public void A_lone_surrogate_becomes_the_replacement_character() =>
        Assert.Equal("a\uFFFDb", NodeJson.Read(NodeJson.Write([new TextNode("a\uD800b")])).GetText());
}
