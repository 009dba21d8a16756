using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.Headings;

/// <summary>Moves every heading up or down by some levels.</summary>
internal sealed class HeadingOffsetPlugin(int offset) : MarkdownPlugin("heading-offset", PluginStage.Compile, PluginScope.Node)
{
    private readonly int _levels = Math.Clamp(offset, -6, 6);

    public override Nodes Transform(Nodes nodes, PluginContext context) =>
        nodes.Rewrite<ElementNode>(Construct.Heading, heading => [Move(heading, _levels)]);

    internal override void ConfigureWriting(WritingRules rules) => rules.Restorers.Add(element => Move(element, -_levels));

    private static ElementNode Move(ElementNode element, int levels) =>
        element.Tag.HeadingLevel == 0 ? element : element with { Name = HtmlTag.Heading(element.Tag.HeadingLevel + levels).Name };
}
