using System.Globalization;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Features.HeadingLines;

/// <summary>Puts a link on each heading that holds the lines of its section.</summary>
internal sealed class HeadingLinePlugin(HeadingLineOptions options)
    : MarkdownPlugin("heading-lines", PluginStage.Compile, PluginScope.Node)
{
    internal override bool ReadsLaterBlocks => true;

    public override Nodes Transform(Nodes nodes, PluginContext context) => nodes.RewriteSiblings(Construct.Heading, (siblings, parent) =>
    {
        var result = new NodeListEditor(siblings);
        for (var i = 0; i < siblings.Length; i++)
        {
            if (LevelOf(siblings[i]) is > 0 and var level && level <= options.MaxDepth && siblings[i].Span.Anchor is not null)
            {
                result.Add(WithLink(
                    (ElementNode)siblings[i],
                    context.GetPosition(siblings[i].Span).Line,
                    LastLine(siblings, i, parent, context),
                    context));
            }
            else result.Add(siblings[i]);
        }
        return result.ToNodes();
    });

    public override void ConfigureStorage(MarkdownStorage storage) => HeadingLineStorage.Configure(storage, options);

    private static int LevelOf(MarkdownNode node) =>
        node is ElementNode { Construct: Construct.Heading, Span.File: null } heading ? heading.Tag.HeadingLevel : 0;

    private static MarkdownNode? NextOfRank(Nodes nodes, int from, int level)
    {
        for (var i = from; i < nodes.Length; i++)
        {
            if (LevelOf(nodes[i]) is > 0 and var other && other <= level) return nodes[i];
        }
        return null;
    }

    private static int LastLine(Nodes siblings, int index, ParentNode? parent, PluginContext context)
    {
        var (span, level) = (siblings[index].Span, LevelOf(siblings[index]));

        // The section may end at any later sibling.
        if (parent is not null) context.NeedWhole(parent);
        if (NextOfRank(siblings, index + 1, level) is { } next)
            return Math.Max(context.GetPosition(span).Line, context.GetPosition(next.Span).Line - 1);
        if (parent is not null)
        {
            var last = siblings.Last(node => node.Span is { Anchor: not null, File: null } && !NodeText.IsBlank(node));
            return LastLineIn(parent, last.Span, context);
        }

        return context.AskAhead(span, (laterBlocks, source) =>
        {
            foreach (var block in laterBlocks)
            {
                if (NextOfRank(block, 0, level) is { } later) return source.GetPosition(later.Span).Line - 1;
            }
            return source.Lines.PositionOf(source.Text.AsSpan().TrimEnd().Length).Line;
        });
    }

    /// <summary>Definitions and comments leave no node, so the text after the last one is read, up to the parent's own markers.</summary>
    private static int LastLineIn(ParentNode parent, SourceSpan lastChild, PluginContext context)
    {
        var text = context.GetSource(lastChild.Through(parent.Span)).AsSpan();
        var own = text[..Math.Min(lastChild.Length, text.Length)].TrimEnd().Length;
        while (text.LastIndexOf('\n') is var end && end >= own && text[end..].TrimStart("\n\t >:") is [] or ['<', '/', ..])
            text = text[..end];
        return context.GetPosition(lastChild).Line + text.Count('\n');
    }

    private static string Fill(string pattern, string name, int value) =>
        pattern.Replace(name, value.ToString(CultureInfo.InvariantCulture), StringComparison.Ordinal);

    private ElementNode WithLink(ElementNode heading, int first, int last, PluginContext context)
    {
        var link = new ElementNode(HtmlTag.A, Construct.Decoration, default)
        {
            Attributes =
            [
                NodeAttribute.Trusted("href", Fill(Fill(options.UrlPattern, "{start}", first), "{end}", last)),
                NodeAttribute.Trusted("class", "md-edit-link"),
            ],
            Children = [new TextNode(context.Options.Labels[options.LinkText])],
        };
        if (options.Position is HeadingLinkPosition.Append or HeadingLinkPosition.Prepend)
        {
            return heading with
            {
                Children = options.Position == HeadingLinkPosition.Append ? heading.Children.Add(link) : heading.Children.Insert(0, link),
            };
        }

        var classes = string.IsNullOrWhiteSpace(options.ClassName)
            ? "md-heading"
            : $"md-heading {Fill(options.ClassName, "{depth}", heading.Tag.HeadingLevel)}";
        return new(HtmlTag.Div, Construct.Wrapper, heading.Span)
        {
            Attributes = [NodeAttribute.Trusted("class", classes)],
            Children = options.Position == HeadingLinkPosition.After ? [heading, link] : [link, heading],
        };
    }
}
