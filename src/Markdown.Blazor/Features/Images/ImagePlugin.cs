using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.Images;

/// <summary>Sizes and styles in an image's address: <c>a.png#=640x480</c> and <c>a.png#key=value;key=value</c>.</summary>
internal sealed class ImagePlugin() : MarkdownPlugin("images", PluginStage.Normalize, PluginScope.Node)
{
    public override void Configure(MarkdownSyntax syntax) => syntax.AllowSpacesInAddress(HasSpacedPairs);

    internal override ConstructSet? Subjects => Construct.Image;

    public override Nodes Transform(Nodes nodes, PluginContext context) =>
        nodes.Hold(Construct.Image) ? Resolve(nodes, isInText: false) : nodes;

    internal override void ConfigureWriting(WritingRules rules) =>
        rules.ImageTail = (image, source, others) => ImageWriting.Tail(image, source, others, rules);

    private static Nodes Resolve(Nodes nodes, bool isInText)
    {
        isInText |= nodes.Any(node => node is TextNode or ElementNode { Tag.IsInline: true } && !NodeText.Of([node]).AsSpan().IsBlank());
        var result = new NodeListEditor(nodes);
        foreach (var node in nodes)
        {
            result.Add(node is ElementNode { Construct: Construct.Image, Info: null } image ? ImageFragment.Apply(image, isInText)
                : node is ParentNode parent && parent.Holds.Overlaps(Construct.Image)
                    ? parent.WithChildren(Resolve(parent.Children, isInText && parent is ElementNode { Tag.IsInline: true }))
                : node);
        }
        return result.ToNodes();
    }

    /// <summary>CommonMark ends an address at a space, but a style's value may hold some.</summary>
    private static bool HasSpacedPairs(string address, bool isImage)
    {
        var hash = address.IndexOf('#');
        return isImage && hash > 0 && !address.AsSpan(0, hash).Contains(' ') && ImageFragment.Parse(address[(hash + 1)..]) is not null;
    }
}
