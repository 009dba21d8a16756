using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.Images;

/// <summary>Drops the paragraph around a lone image. The paragraph's attributes go to the image.</summary>
internal sealed class ImageUnwrapPlugin() : MarkdownPlugin("image-unwrap", PluginStage.Normalize, PluginScope.Node)
{
    public override Nodes Transform(Nodes nodes, PluginContext context) =>
        !nodes.Hold(Construct.Image) ? nodes : nodes.Rewrite<ElementNode>(Construct.Paragraph, static paragraph =>
            [paragraph.Holds.Overlaps(Construct.Image) && NodeText.Trim(paragraph.Children.AsSpan()) is [ElementNode { Name: "img" } image]
                ? image.WithAttributes(paragraph.Attributes)
                : paragraph]);

    internal override void ConfigureWriting(WritingRules rules) =>
        rules.LosesParagraph.Add(static content => content is [ElementNode { Name: "img" }]);
}
