namespace MarkdownBlazor;

/// <summary>Attributes in braces, as remark-attr and Kramdown write them.</summary>
internal sealed class AttributePlugin(AttributeOptions options) : MarkdownPlugin("attributes", PluginStage.Parse, PluginScope.Element)
{
    private readonly AttributeTargets _targets = new(options);

    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.Inlines.Add('{', new InlineAttributes(_targets, options.InlineOnHeadings).Match);
        syntax.AddBlock(new AttributeLineParser());
        syntax.JoinPrefixes.Add("{");
        syntax.HoldBackRules.Add(static line => !line.IsWhole && line.Content is ['{'] or ['{', ':' or '#' or '.', ..] && Braces.Scan(line.Content, isDirective: false).Outcome == ScanOutcome.Unfinished);
    }

    public override Nodes Transform(Nodes nodes, PluginContext context) => nodes.Hold(ConstructSet.Of(Construct.CodeBlock, Construct.Wrapper)) ? Apply(nodes, context) : nodes;

    private Nodes Apply(Nodes nodes, PluginContext context)
    {
        nodes = nodes.Rewrite<ElementNode>(Construct.CodeBlock, code => [FromInfo(code, context)]);
        if (!nodes.Hold(Construct.Wrapper)) return nodes;

        // In a tight list an item's text has no paragraph, so the line after it is for the item.
        nodes = nodes.Rewrite<ElementNode>(Construct.ListItem, item =>
        {
            while (item.Children is [.., TextNode or ElementNode { Tag.IsInline: true }, ElementNode { Info: AttributeLine { TouchesPrevious: true } line }] && _targets.Takes(item))
                item = (ElementNode)Apply(item with { Children = item.Children[..^1] }, line.Attributes, context);
            return [item];
        });
        return nodes.RewriteSiblings(Construct.Wrapper, (siblings, _) => FromLines(siblings, context));
    }

    private ParentNode Apply(ParentNode node, ImmutableArray<NodeAttribute> attributes, PluginContext context) =>
        _targets.Apply(node, attributes, context.Processor, notice => context.Report(notice.Span, notice.Code, notice.Message));

    private ParentNode FromInfo(ElementNode code, PluginContext context)
    {
        if (code.Info is not CodeInfo info || (info.Language?.Contains('{') != true && !info.Meta.Contains('{')) || !_targets.Takes(code)) return code;
        var text = $"{info.Language} {info.Meta}";
        for (var (at, tries) = (text.IndexOf('{'), 0); at >= 0 && tries < 8; (at, tries) = (text.IndexOf('{', at + 1), tries + 1))
        {
            if (text.AsSpan(0, at).Count('"') % 2 == 1 || Braces.Scan(text.AsSpan(at), isDirective: false) is not { Outcome: ScanOutcome.Whole, IsExplicit: true } scan) continue;
            return Apply(CodeBlocks.WithInfo(code, $"{text[..at]} {text[(at + scan.Length)..].TrimStart()}"), scan.Attributes, context);
        }
        return code;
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
                    result.Add(waiting.Aggregate((ParentNode)node, (block, earlier) => Apply(block, ((AttributeLine)earlier.Info!).Attributes, context)));
                    waiting.Clear();
                }
                else Flush(node);
            }
            else if (waiting.Count == 0 && line.TouchesPrevious && result.FindLastIndex(other => !NodeText.IsBlank(other)) is >= 0 and var previous && IsTarget(result[previous]))
                result[previous] = Apply((ParentNode)result[previous], line.Attributes, context);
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

    private bool IsTarget(MarkdownNode node) => node is ParentNode parent and not ElementNode { Tag.IsInline: true } && parent.Attributes.Length < RawTag.MaxAttributes && _targets.Takes(parent);
}
