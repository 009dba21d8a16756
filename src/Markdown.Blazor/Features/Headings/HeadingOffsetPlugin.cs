using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Headings;

/// <summary>Moves every heading up or down by some levels.</summary>
internal sealed class HeadingOffsetPlugin(int offset) : MarkdownPlugin("heading-offset", PluginStage.Compile, PluginScope.Element)
{
    public override Nodes Transform(Nodes nodes, PluginContext context) => nodes.Rewrite<ElementNode>(Construct.Heading, heading =>
        [heading.Tag.HeadingLevel == 0
            ? heading
            : heading with { Name = HtmlTag.Heading(heading.Tag.HeadingLevel + Math.Clamp(offset, -6, 6)).Name }]);
}
