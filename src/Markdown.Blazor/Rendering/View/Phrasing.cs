using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Rendering.View;

/// <summary>Reduces nodes to what a <c>span</c> may hold.</summary>
internal static class Phrasing
{
    public static Nodes Of(Nodes nodes) => NodeText.Trim(nodes.Rewrite<ElementNode>(static element =>
        element.Tag.IsInline ? [element] : [.. element.Children, new TextNode(" ")]).AsSpan());
}
