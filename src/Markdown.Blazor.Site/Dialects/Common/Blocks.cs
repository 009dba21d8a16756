using MarkdownBlazor.Site.Includes;

namespace MarkdownBlazor.Site.Dialects.Common;

/// <summary>Moves nodes between running text and the flow of blocks.</summary>
internal static class Blocks
{
    public static bool IsBlank(MarkdownNode node) =>
        node is ElementNode { Construct: Construct.LineBreak } || (node is TextNode text && string.IsNullOrWhiteSpace(text.Value));

    /// <summary>Whether a node can only hold running text.</summary>
    public static bool HoldsText(ParentNode? node) => node is { Construct: Construct.Heading or Construct.Paragraph or Construct.Label }
        or ElementNode { Name: "a" or "em" or "strong" or "del" or "span" or "summary" or "p" };

    /// <summary>Puts each run of text among the nodes into a paragraph.</summary>
    public static Nodes Wrap(Nodes nodes) => Group(nodes, node => !IsText(node), Make.Paragraph());

    /// <summary>Cuts a paragraph around the blocks that inline syntax has put into it.</summary>
    public static Nodes LiftFromParagraphs(Nodes nodes) => nodes.Rewrite<ElementNode>(Construct.Paragraph, paragraph =>
        paragraph.Children.Any(MustLeaveParagraph) ? Group(paragraph.Children, MustLeaveParagraph, paragraph) : [paragraph]);

    private static bool MustLeaveParagraph(MarkdownNode node) => node is DirectiveNode { Form: CallForm.Container }
        or ElementNode { Info: IncludeRequest { IsInline: false } }
        or ElementNode { Construct: Construct.CodeBlock };

    public static bool IsText(MarkdownNode node) => node is TextNode or DataNode { Kind: DataKind.Value }
        or DirectiveNode { Form: CallForm.Text }
        or ComponentNode { Form: CallForm.Text }
        or ElementNode { Construct: Construct.InlineMath or Construct.FootnoteCall }
        or ElementNode { Name: "a" or "em" or "strong" or "del" or "span" or "code" or "img" or "br" or "kbd" or "mark" or "small" }
        or ElementNode { Name: "b" or "i" or "u" or "s" or "sub" or "sup" or "abbr" };

    private static Nodes Group(Nodes nodes, Func<MarkdownNode, bool> isBlock, ElementNode paragraph)
    {
        var result = ImmutableArray.CreateBuilder<MarkdownNode>();
        var start = 0;
        for (var end = 0; end <= nodes.Length; end++)
        {
            if (end < nodes.Length && !isBlock(nodes[end])) continue;

            var run = nodes[start..end];
            if (!run.All(IsBlank)) result.Add(paragraph with { Children = Trim(run) });
            if (end < nodes.Length) result.Add(nodes[end]);
            start = end + 1;
        }
        return result.ToImmutable();
    }

    private static Nodes Trim(Nodes run)
    {
        var start = run.TakeWhile(IsBlank).Count();
        var end = run.Length;
        while (IsBlank(run[end - 1])) end--;
        return run[start..end];
    }
}
