namespace MarkdownBlazor.Import;

/// <summary>HTML mixes blocks and running text freely. This sorts them into what Markdown allows in each place.</summary>
internal static class Flow
{
    /// <summary>The characters that repeating a link in each of its blocks may add. Past this the link stands once, before them.</summary>
    private const int MostRepeated = 50_000;

    /// <summary>Stands for a container with no content, which still ends a line.</summary>
    public static ElementNode Boundary { get; } = Shapes.Paragraph([]);

    public static bool IsBlock(MarkdownNode node) => node is DirectiveNode or ElementNode
    {
        Construct: Construct.Paragraph or Construct.Heading or Construct.ThematicBreak or Construct.BlockQuote or Construct.List
            or Construct.CodeBlock or Construct.Table or Construct.Figure or Construct.Math or Construct.Footnotes,
    };

    /// <summary>Puts running text into paragraphs. Two line breaks in a row start a new one.</summary>
    public static Nodes Blocks(IEnumerable<MarkdownNode> nodes)
    {
        var blocks = ImmutableArray.CreateBuilder<MarkdownNode>();
        var run = new List<MarkdownNode>();
        var isAfterBreak = false;
        foreach (var node in nodes.Append(Boundary))
        {
            var isBreak = Inlines.IsBreak(node);
            if (IsBlock(node) || (isBreak && isAfterBreak))
            {
                if (Inlines.Line(run) is { IsEmpty: false } line) blocks.Add(Shapes.Paragraph(line));
                if (!isBreak && !ReferenceEquals(node, Boundary)) blocks.Add(node);
                run.Clear();
            }
            else
            {
                run.Add(node);
            }
            isAfterBreak = isBreak || (isAfterBreak && Inlines.IsBlank(node));
        }
        return blocks.DrainToImmutable();
    }

    /// <summary>Makes one line of any content, for a heading or a caption.</summary>
    public static Nodes Line(IEnumerable<MarkdownNode> nodes) => Inlines.Line(nodes.SelectMany(Unblock));

    /// <summary>Puts a link or emphasis around content. Around blocks it goes inside each of them.</summary>
    public static IEnumerable<MarkdownNode> Wrap(ElementNode wrapper, IReadOnlyList<MarkdownNode> content)
    {
        if (!content.Any(IsBlock)) return Inlines.Wrap(wrapper, content);
        var blocks = Blocks(content);
        if (wrapper.GetAttribute("href") is not { } address
            || wrapper.Attributes.Sum(attribute => (long)attribute.Value.Length) * blocks.Descendants().Count() <= MostRepeated)
        {
            return blocks.Select(block => WrapInside(wrapper, block)).Append(Boundary);
        }
        return [Shapes.Paragraph([wrapper with { Children = [new TextNode(address)] }]), .. blocks];
    }

    private static MarkdownNode WrapInside(ElementNode wrapper, MarkdownNode node) => node switch
    {
        ParentNode { Construct: Construct.CodeBlock or Construct.Math or Construct.ThematicBreak } => node,
        ParentNode parent when parent.Children.Any(IsPart) => parent with
        {
            Children =
                [.. parent.Children.SelectMany(child => IsPart(child) ? [WrapInside(wrapper, child)] : Inlines.Wrap(wrapper, [child]))],
        },
        ParentNode parent => parent with { Children = [.. Inlines.Wrap(wrapper, parent.Children)] },
        _ => node,
    };

    private static bool IsPart(MarkdownNode node) =>
        IsBlock(node) || node is ElementNode { Name: "p" or "li" or "thead" or "tbody" or "tr" or "td" or "th" or "figcaption" or "input" };

    private static IEnumerable<MarkdownNode> Unblock(MarkdownNode node) => node switch
    {
        ElementNode { Construct: Construct.CodeBlock } code =>
            [Inlines.Space, Shapes.Element("code", Construct.InlineCode, Inlines.Text(code.Children.GetText().Trim())), Inlines.Space],
        ElementNode { Construct: Construct.Math } math =>
            [Inlines.Space, Formulas.Shape(math.Children.GetText(), isDisplay: false), Inlines.Space],
        ParentNode parent when IsPart(parent) || Inlines.IsBreak(parent) =>
            [Inlines.Space, .. parent.Children.SelectMany(Unblock), Inlines.Space],
        ParentNode parent => [parent with { Children = Inlines.Join(parent.Children.SelectMany(Unblock)) }],
        _ => [node],
    };
}
