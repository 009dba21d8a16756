using System.Collections.Immutable;
using CsCheck;
using MarkdownBlazor.Features.Captions;
using MarkdownBlazor.Features.Formulas;
using MarkdownBlazor.Parsing;
using MarkdownBlazor.Tree;
using Nodes = System.Collections.Immutable.ImmutableArray<MarkdownBlazor.MarkdownNode>;

namespace MarkdownBlazor.Tests.Writing;

/// <summary>Trees of every construct, whose text looks like syntax.</summary>
internal static class TreeGenerator
{
    public static readonly string[] Syntax =
    [
        "a", "b c", " ", " ", "\n", "\n", "1", "é", "日本", "。", "🙂", "\t", "\u00A0", "*", "**", "_", "__", "`", "```", "~", "~~", "^", "=",
        "==", "$", "$$", "\\", "\\(", "\\)", "\\[", "\\]", "[", "]", "(", ")", "](", "![", "!", "[^n]", "[x]", "[ ] ", "[!NOTE]", "<", ">",
        "<b>", "</b>", "<br>", "<div>", "<chip>", "</chip>", "<!--", "&", "&amp;", "&#35;", "#", "# ", "-", "- ", "---", "+ ", "1. ", "2)",
        "|", "|-|", ":", "::", ":::", ":chip", ":x[y]", "{", "}", "{.c}", "{:#i}", "{title=t}", "\"", "'", ".", "http://a.b", "www.a.b",
        "a@b.c", "Figure: ", "Source: ", "Table: ", "Code: ",
    ];

    private static readonly Gen<string> Hostile = Any(Syntax).Array[1, 4].Select(parts => string.Concat(parts));
    private static readonly Gen<MarkdownNode> Text =
        Weighted((3, Hostile), (1, Gen.Const("word"))).Select(MarkdownNode (text) => new TextNode(text));
    private static readonly Gen<string> Address = Any("/a", "", "#b", "/a(b", "/a_b_(c)", "/a?c=1&amp;d", "/<a>|*b*");

    private static readonly Gen<ImmutableArray<NodeAttribute>> Attributes = Weighted(
        (8, Gen.Const(ImmutableArray<NodeAttribute>.Empty)),
        (1, Gen.Const(ImmutableArray.Create(new NodeAttribute("class", "a b")))),
        (1, Hostile.Select(value => ImmutableArray.Create(new NodeAttribute("lang", value)))));

    public static Gen<Nodes> Document { get; } = Blocks(2);

    public static Gen<T> Any<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    private static Gen<T> Either<T>(params Gen<T>[] choices) => Any(choices).SelectMany(choice => choice);

    private static Gen<T> Weighted<T>(params (int Weight, Gen<T> Choice)[] choices) =>
        Any([.. choices.SelectMany(choice => Enumerable.Repeat(choice.Choice, choice.Weight))]).SelectMany(choice => choice);

    private static Gen<Nodes> Many(Gen<MarkdownNode> node, int most) => node.Array[1, most].Select(nodes => nodes.ToImmutableArray());

    private static Gen<MarkdownNode> Element(Gen<string> name, Gen<Nodes> children) =>
        Gen.Select(name, children, Attributes, MarkdownNode (tag, content, attributes) =>
            new ElementNode(tag, content) { Attributes = attributes });

    private static Gen<MarkdownNode> Element(string name, Gen<Nodes> children) => Element(Gen.Const(name), children);

    private static Gen<MarkdownNode> Bare(string name, Gen<Nodes> children) =>
        children.Select(MarkdownNode (content) => new ElementNode(name, content));

    private static Gen<MarkdownNode> Call(string name, CallForm form, Gen<Nodes> children) =>
        Gen.Select(children, Hostile, MarkdownNode (content, title) =>
            new ComponentNode(name, form) { Children = content, Attributes = [new("title", title)] });

    private static Gen<MarkdownNode> Image => Gen.Select(Address, Hostile, Gen.Bool, MarkdownNode (source, alt, isSized) =>
        new ElementNode("img")
        {
            Attributes = isSized
                ? [new("src", "/i.png"), new("alt", alt), new("width", "5")]
                : [new("src", source), new("alt", alt), new("title", alt)],
        });

    private static Gen<MarkdownNode> Formula(HtmlTag tag) =>
        Any("x", "a_1 * b", "\\$ [a](b)", "a|b")
            .Select(MarkdownNode (tex) => MathPlugin.Formula(tag, tag == HtmlTag.Div, tex, default, isUnfinished: false));

    private static Gen<MarkdownNode> Table(Gen<Nodes> header, Gen<Nodes> cell) =>
        Gen.Select(Bare("th", header), Many(Bare("tr", Many(Bare("td", cell), 1)), 2), Attributes, MarkdownNode (head, rows, attributes) =>
            new ElementNode("table", new ElementNode("thead", new ElementNode("tr", head)), new ElementNode("tbody", rows))
            {
                Construct = Construct.Table,
                Attributes = attributes,
            });

    private static Gen<Nodes> Inlines(int depth)
    {
        var leaf = Weighted(
            (10, Text),
            (2, Element("code", Many(Text, 1))),
            (1, Image),
            (1, Formula(HtmlTag.Span)),
            (1, Gen.Const<MarkdownNode>(new ElementNode("br"))));
        if (depth == 0) return Many(leaf, 2);

        var inner = Inlines(depth - 1);
        return Many(Weighted(
            (12, leaf),
            (6, Element(Any("em", "em", "strong", "strong", "del", "mark", "sub", "sup", "kbd"), inner)),
            (2, Gen.Select(Element("a", inner), Address, MarkdownNode (link, href) => ((ElementNode)link).WithAttribute("href", href))),
            (1, Either(Call("chip", CallForm.Text, inner), Call("chip", CallForm.Tag, inner), Call("chip", CallForm.Shortcode, inner))),
            (1, inner.Select(MarkdownNode (content) => new SlotNode("s") { Children = content }))), 4);
    }

    private static Gen<Nodes> Blocks(int depth)
    {
        var (text, line) = (Inlines(2), Inlines(1));
        var code = Gen.Select(Hostile, Any(null, "cs"), MarkdownNode (content, language) =>
            new ElementNode(
                "pre", new ElementNode("code", new TextNode(content + "\n")) { Attributes = CommonBlocks.LanguageClass(language) })
            {
                Construct = Construct.CodeBlock,
            });
        var leaf = Weighted(
            (8, Element("p", text)),
            (2, Element(Any("h1", "h3"), line)),
            (2, code),
            (1, Either(Gen.Const<MarkdownNode>(new ElementNode("hr")), Formula(HtmlTag.Div), Call("gauge", CallForm.Leaf, line))));
        if (depth == 0) return Many(leaf, 2);

        var inner = Blocks(depth - 1);
        var tight = Gen.Select(line, inner, (lead, rest) =>
            lead.AddRange(rest.Where(block =>
                block is not (ElementNode { Name: "p" } or ElementNode { Name: "figure", Children: [ElementNode { Name: "img" }, ..] }))));
        var task = line.Select(Nodes (content) =>
            [new ElementNode("input") { Construct = Construct.Task, Attributes = TaskBox }, new TextNode(" a"), .. content]);
        var list = Either(
            Element(
                Any("ul", "ol"),
                Many(
                    Either(
                        Element("li", line),
                        Element("li", tight),
                        task.Select(MarkdownNode (content) => new ElementNode("li", content) { Construct = Construct.ListItem })),
                    3)),
            Element(Any("ul", "ol"), Many(Element("li", inner), 2)));

        // A table that holds blocks may have to be HTML, where a formula can only be written with a paragraph around it.
        var plainLine = line.Where(content => !content.Hold(Construct.InlineMath));
        var table = Either(Table(line, line), Table(plainLine, Either(plainLine, inner)));

        // As a parser makes them: a caption is one line, another image would end it, and a pipe could make it a table's row.
        var oneLine = line.Where(content => !content.Hold(Construct.Image) && !content.GetText().AsSpan().ContainsAny('\n', '|'));
        var figure = Gen.Select(
            Either(Image, code, Table(line, line), Bare("blockquote", inner)),
            oneLine,
            MarkdownNode (subject, caption) => CaptionLines.Figure(subject, [new TextNode("a"), .. caption, new TextNode("z")]));
        var admonition = Gen.Select(
            Any("note", "danger", "details"),
            inner,
            line,
            Gen.Bool,
            MarkdownNode (type, content, title, hasTitle) =>
                new DirectiveNode(type, CallForm.Container)
                {
                    Children = hasTitle
                        ? content.Insert(
                            0, new ElementNode("p", [new TextNode("T"), .. title, new TextNode("z")]) { Construct = Construct.Label })
                        : content,
                });
        var card = Gen.Select(inner, inner, Nodes (header, content) => [new FragmentNode("Header") { Children = header }, .. content]);

        return Many(Weighted(
            (10, leaf), (3, list), (2, table), (2, Element("blockquote", inner)), (1, figure), (1, admonition), (1, Element("div", inner)),
            (1, Either(Call("card", CallForm.Container, card), Call("card", CallForm.Tag, card)))), 3);
    }

    private static ImmutableArray<NodeAttribute> TaskBox =>
        [new("type", "checkbox"), new("disabled", ""), NodeAttribute.Trusted("aria-label", "Task")];
}
