using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.Attributes;

/// <summary>Attributes in braces, as remark-attr and Kramdown write them.</summary>
internal sealed class AttributePlugin(AttributeOptions options) : MarkdownPlugin("attributes", PluginStage.Parse, PluginScope.Node)
{
    private const int MostBracesInInfo = 8;

    private readonly BraceTargets _targets = new(options);

    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.Inlines.Add('{', new InlineAttributes(_targets, options.InlineOnHeadings).Match);
        syntax.AddBlock(new AttributeLineParser(endsParagraphs: options.Elements.Count == 0));
        syntax.KeepWithPrevious("{");
        syntax.AddHoldBack(static line =>
            !line.IsWhole
            && line.Content is ['{'] or ['{', ':' or '#' or '.', ..]
            && Braces.Scan(line.Content, isDirective: false).Outcome == ScanOutcome.Unfinished);
    }

    internal override ConstructSet? Subjects => ConstructSet.Of(Construct.CodeBlock, Construct.Wrapper);

    public override Nodes Transform(Nodes nodes, PluginContext context) =>
        nodes.Hold(ConstructSet.Of(Construct.CodeBlock, Construct.Wrapper)) ? Apply(nodes, context) : nodes;

    public override void ConfigureStorage(MarkdownStorage storage) => AttributeWriting.Configure(storage, options);

    internal override void ConfigureWriting(WritingRules rules) => AttributeWriting.Configure(rules, options);

    private Nodes Apply(Nodes nodes, PluginContext context)
    {
        nodes = nodes.Rewrite<ElementNode>(Construct.CodeBlock, code => [FromInfo(code, context)]);
        if (!nodes.Hold(Construct.Wrapper)) return nodes;

        nodes = nodes.Rewrite<ElementNode>(Construct.ListItem, item => [FromOwnLines(item, context)]);
        return nodes.RewriteSiblings(Construct.Wrapper, (siblings, _) => FromLines(siblings, context));
    }

    private ParentNode Apply(ParentNode node, ImmutableArray<NodeAttribute> attributes, PluginContext context) =>
        _targets.Apply(node, attributes, context.Processor, notice => context.Report(notice.Span, notice.Code, notice.Message));

    private ParentNode FromInfo(ElementNode code, PluginContext context)
    {
        if (code.Info is not CodeInfo info || (info.Language?.Contains('{') != true && !info.Meta.Contains('{')) || !_targets.Takes(code))
            return code;
        var (text, attributes) = ($"{info.Language} {info.Meta}", ImmutableArray<NodeAttribute>.Empty);
        for (var (at, tries) = (0, 0); at < text.Length && tries < MostBracesInInfo; at++)
        {
            if (text[at] is '"' or '\'' && at > 0 && text[at - 1] is '=' or ' ' && text.IndexOf(text[at], at + 1) is >= 0 and var quote)
                at = quote;
            else if (text[at] == '{')
            {
                tries++;
                if (Braces.Scan(text.AsSpan(at), isDirective: false) is { Outcome: ScanOutcome.Whole, IsExplicit: true } scan)
                    (text, attributes) = ($"{text[..at]} {text[(at + scan.Length)..].TrimStart()}", attributes.Merge(scan.Attributes));
            }
        }

        return attributes.IsEmpty ? code : Apply(CodeBlocks.WithInfo(code, text), attributes, context);
    }

    /// <summary>An item takes the lines that start it, and those after its bare text, which in a tight list has no paragraph.</summary>
    private ElementNode FromOwnLines(ElementNode item, PluginContext context)
    {
        if (!_targets.Takes(item) || !item.Children.Any(child => child is ElementNode { Info: AttributeLine })) return item;

        var (kept, attributes) = (new List<MarkdownNode>(), ImmutableArray<NodeAttribute>.Empty);
        for (var i = 0; i < item.Children.Length; i++)
        {
            if (item.Children[i] is not ElementNode { Info: AttributeLine line }
                || attributes.Length >= RawTag.MaxAttributes
                || (kept.Count > 0 && !(line.TouchesPrevious && IsBareText(kept[^1]))))
            {
                kept.Add(item.Children[i]);
                continue;
            }

            attributes = attributes.Merge(line.Attributes);
            if (kept.Count > 0 && i + 1 < item.Children.Length && IsBareText(item.Children[i + 1])) kept.Add(new TextNode("\n"));
        }

        return (ElementNode)Apply(item with { Children = [.. kept] }, attributes, context);

        static bool IsBareText(MarkdownNode node) =>
            node is TextNode or ElementNode { Tag.IsInline: true } or DirectiveNode { Form: CallForm.Text } && !NodeText.IsBlank(node);
    }

    private Nodes FromLines(Nodes siblings, PluginContext context)
    {
        if (!siblings.Any(node => node is ElementNode { Info: AttributeLine })) return siblings;
        var (result, waiting) = (new List<MarkdownNode>(), new List<ElementNode>());
        foreach (var node in siblings)
        {
            if (node is not ElementNode { Info: AttributeLine line } typed)
            {
                if (waiting is [.., { Info: AttributeLine { TouchesNext: true } }] && IsTarget(node))
                {
                    result.Add(waiting.Aggregate((ParentNode)node, (block, earlier) =>
                        Apply(block, ((AttributeLine)earlier.Info!).Attributes, context)));
                    waiting.Clear();
                }
                else Flush(node);
            }
            else if (waiting.Count == 0
                && line.TouchesPrevious
                && result.FindLastIndex(other => !NodeText.IsBlank(other)) is >= 0 and var previous
                && IsTarget(result[previous]))
            {
                result[previous] = Apply((ParentNode)result[previous], line.Attributes, context);
            }
            else
            {
                if (!line.TouchesPrevious) Flush(null);
                waiting.Add(typed);
            }
        }
        waiting.RemoveAll(typed => typed.IsUnfinished);
        Flush(null);
        return [.. result];

        void Flush(MarkdownNode? next)
        {
            result.AddRange(waiting.Select(typed => typed with { Construct = Construct.Paragraph, Info = null, IsUnfinished = false }));
            waiting.Clear();
            if (next is not null) result.Add(next);
        }
    }

    private bool IsTarget(MarkdownNode node) =>
        node is ParentNode parent and not ElementNode { Tag.IsInline: true }
        && parent.Attributes.Length < RawTag.MaxAttributes
        && _targets.Takes(parent);
}
