using Markdig.Helpers;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Images;

/// <summary>Sizes and styles in an image's address: <c>a.png#=640x480</c> and <c>a.png#key=value;key=value</c>.</summary>
internal sealed class ImagePlugin() : MarkdownPlugin("images", PluginStage.Normalize, PluginScope.Element)
{
    public override void Configure(MarkdownSyntax syntax) => syntax.Inlines.LinkTails.Add(ReadSpacedAddress);

    public override Nodes Transform(Nodes nodes, PluginContext context) =>
        nodes.Hold(Construct.Image) ? Resolve(nodes, isInText: false) : nodes;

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
    private static bool ReadSpacedAddress(InlineScanner scanner, int open, bool isImage, out LinkTarget target, out int end)
    {
        (target, end) = (default, open + 1);
        if (!isImage) return false;
        for (var depth = 1; end < scanner.End
            && scanner.Text[end] != '\n'
            && (depth += scanner.Text[end] == '(' ? 1 : scanner.Text[end] == ')' ? -1 : 0) > 0;)
        {
            end++;
        }
        scanner.Spend(end - open);

        var address = scanner.Text.AsSpan((open + 1)..end).Trim();
        var hash = address.IndexOf('#');
        if (scanner.At(end++) != ')' || hash <= 0 || address[..hash].Contains(' ')) return false;

        string? title = null;
        if (address[^1] is '"' or '\'' && address[..^1].LastIndexOf($" {address[^1]}") is var quote && quote > hash)
        {
            title = HtmlHelper.Unescape(address[(quote + 2)..^1].ToString());
            address = address[..quote].TrimEnd();
        }
        target = new(HtmlHelper.Unescape(address.ToString()), title);
        return ImageFragment.Parse(address[(hash + 1)..].ToString()) is not null;
    }
}
