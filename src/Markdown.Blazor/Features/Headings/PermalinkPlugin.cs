using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Headings;

/// <summary>Ends each heading with a link to itself.</summary>
internal sealed class PermalinkPlugin() : MarkdownPlugin("permalinks", PluginStage.Compile, PluginScope.Node)
{
    public override Nodes Transform(Nodes nodes, PluginContext context) => nodes.Rewrite<ElementNode>(Construct.Heading, heading =>
    {
        if (heading.GetAttribute("id") is not { } id) return [heading];
        var link = new ElementNode(HtmlTag.A, Construct.Decoration, default)
        {
            Attributes =
            [
                NodeAttribute.Trusted("href", $"#{id}"),
                NodeAttribute.Trusted("class", "md-permalink"),
                NodeAttribute.Trusted("aria-label", context.Options.Labels["Link to this section"]),
            ],
            Children = [new TextNode("#")],
        };
        return [heading with { Children = heading.Children.Add(link) }];
    });
}
