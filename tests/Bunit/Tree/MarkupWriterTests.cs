using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using CsCheck;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Tests;

public sealed class MarkupWriterTests
{
    private static readonly MarkupWriter Writer = new(marksElements: false, page: "", mayWrite: _ => true);

    private static readonly Gen<string> Text =
        Gen.OneOf("a", " ", "\n", "\r", "<", ">", "&", "&amp;", "\"", "'", "<!--", "</p>", "\u0085", "😀", "\0").Array[1, 3]
            .Select(pieces => string.Concat(pieces));

    private static readonly Gen<string> Inner = Gen.OneOf(
        "a a b b i em code span img br wbr picture source td td th tr li p nobr button select svg ruby rt input table".Split(' '));

    /// <summary>The nodes have not passed the policy, so the writer alone must refuse all that a parser would rearrange.</summary>
    [Fact]
    public void A_parser_builds_exactly_the_nodes_that_were_written()
    {
        var written = 0;
        Element(Gen.OneOf("p", "li", "pre", "tr", "h2", "dd", "hr"), depth: 3).Check(4000, block =>
        {
            if (Writer.TryWrite(block) is not { } html) return;
            Interlocked.Increment(ref written);
            var template = (IHtmlTemplateElement)Dom.Parse($"<template>{html}</template>").FirstChild!;
            var onPage = block.Name == "tr" ? Dom.Parse($"<table>{html}</table>").QuerySelector("tbody")! : Dom.Parse(html);
            Assert.Equal(Describe(block), Describe(Assert.Single(template.Content.ChildNodes)));
            Assert.Equal(Describe(block), Describe(Assert.Single(onPage.ChildNodes)));
        });
        Assert.InRange(written, 400, 3600);
    }

    private static Gen<ElementNode> Element(Gen<string> names, int depth)
    {
        var text = Text.Select(MarkdownNode (value) => new TextNode(value));
        var child = depth == 0 ? text : Gen.OneOf(text, Element(Inner, depth - 1).Select(MarkdownNode (element) => element));
        return Gen.Select(names, child.Array[0, 2], Text.Array[0, 1]).Select((name, children, titles) =>
            new ElementNode(name, [.. children]) { Attributes = [.. titles.Select(title => new NodeAttribute("title", title))] });
    }

    private static string Describe(MarkdownNode node) => node is ElementNode element
        ? $"⟦{element.Name}|{element.GetAttribute("title")}|{string.Concat(element.Children.Select(Describe))}⟧"
        : ((TextNode)node).Value;

    private static string Describe(INode node) => node is IElement element
        ? $"⟦{element.LocalName}|{element.GetAttribute("title")}|{string.Concat(element.ChildNodes.Select(Describe))}⟧"
        : node.TextContent;
}
