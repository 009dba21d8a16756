using System.Globalization;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Parsing.Seams;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing;

/// <summary>CommonMark's blocks as nodes.</summary>
internal static class CommonBlocks
{
    public static bool IsCommon(Type type) =>
        type == typeof(ParagraphBlock) || type == typeof(HeadingBlock) || type == typeof(FencedCodeBlock) || type == typeof(CodeBlock)
        || type == typeof(ListBlock) || type == typeof(QuoteBlock) || type == typeof(ThematicBreakBlock) || type == typeof(HtmlBlock);

    public static void Build(BlockWalker walker, Block block, bool isTight)
    {
        switch (block)
        {
            case ParagraphBlock paragraph when isTight:
                walker.SeparateFromText();
                walker.AddInlines(walker.TextOf(paragraph).Trim(), paragraph, walker.EndingOf(paragraph));
                break;
            case ParagraphBlock paragraph: BuildLeaf(walker, paragraph, HtmlTag.P, Construct.Paragraph); break;
            case HeadingBlock heading: BuildLeaf(walker, heading, HtmlTag.Heading(heading.Level), Construct.Heading); break;
            case CodeBlock code: BuildCode(walker, code); break;
            case ListBlock list: BuildList(walker, list); break;
            case QuoteBlock quote: walker.Wrap(walker.Element(HtmlTag.Blockquote, Construct.BlockQuote, quote), quote); break;
            case HtmlBlock html: BuildHtml(walker, html); break;
            default: walker.Builder.Add(walker.Element(HtmlTag.Hr, Construct.ThematicBreak, block)); break;
        }
    }

    /// <summary>The class that names a fence's language. It is one word with a fixed start, so it is safe at every level.</summary>
    public static ImmutableArray<NodeAttribute> LanguageClass(string? language) =>
        language is null ? [] : [NodeAttribute.Trusted("class", CodeInfo.ClassPrefix + language)];

    private static void BuildLeaf(BlockWalker walker, LeafBlock leaf, HtmlTag tag, Construct construct)
    {
        var ending = walker.EndingOf(leaf);
        walker.Builder.Open(new ElementNode(tag, construct, walker.SpanOf(leaf)) { IsUnfinished = ending != LeafEnd.Closed });
        walker.AddInlines(walker.TextOf(leaf).Trim(), leaf, ending);
        walker.Builder.Close();
    }

    private static void BuildHtml(BlockWalker walker, HtmlBlock html)
    {
        new HtmlReader(walker, walker.TextOf(html), walker.IsOpen(html)).Read();
        if (walker.Builder.Depth > 0) walker.OweLineEnd();
        else if (walker.Builder.Last is TextNode or ParentNode and not ElementNode { Tag.IsInline: false })
            walker.Builder.AddText("\n", default);
    }

    private static void BuildList(BlockWalker walker, ListBlock list)
    {
        var element = walker.Element(list.IsOrdered ? HtmlTag.Ol : HtmlTag.Ul, Construct.List, list);
        var start = list.IsOrdered && int.TryParse(list.OrderedStart, CultureInfo.InvariantCulture, out var number) ? number : 1;
        if (start != 1) element = element with { Attributes = [new("start", start.ToString(CultureInfo.InvariantCulture))] };
        if (list.BulletType is 'a' or 'A' or 'i' or 'I') element = element.WithAttribute("type", list.BulletType.ToString());

        walker.Builder.Open(element);
        for (var i = 0; i < list.Count; i++)
        {
            if (list[i] is not ListItemBlock item || item is SkippedBlock) continue;
            walker.Reach(item);
            walker.Wrap(walker.Element(HtmlTag.Li, Construct.ListItem, item), item, isTight: !list.IsLoose);
        }
        walker.Builder.Close();
    }

    private static void BuildCode(BlockWalker walker, CodeBlock block)
    {
        CodeInfo? info = null;
        if (block is FencedCodeBlock fence)
        {
            // An entity can put a space into the first word.
            var words = (fence.Info ?? "").Split((char[]?)null, 2, StringSplitOptions.RemoveEmptyEntries);
            var meta = words.Length < 2 ? fence.Arguments ?? "" : $"{words[1]} {fence.Arguments}".Trim();
            info = new(words.Length > 0 ? words[0] : null, meta);
            if (fence.ClosingFencedCharCount == 0)
            {
                fence.Span.End = walker.Source.Text.LineEnd(
                    fence.Lines.Count == 0 ? fence.Span.Start : fence.Lines.Lines[fence.Lines.Count - 1].Position) - 1;
            }
        }

        var (span, range) = (walker.SpanOf(block), walker.TextOf(block));
        Nodes text = block.Lines.Count == 0 ? [] : [new TextNode(string.Concat(range.Span, "\n")) { Span = walker.SpanOf(range) }];
        info ??= new(null, "");
        var code = new ElementNode(HtmlTag.Code, Construct.None, span) { Attributes = LanguageClass(info.Language), Children = text };
        walker.Builder.Add(new ElementNode(HtmlTag.Pre, Construct.CodeBlock, span)
        {
            Info = info,
            Children = [code],
            IsUnfinished = walker.IsOpen(block),
        });
    }
}
