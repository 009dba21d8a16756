using AngleSharp.Dom;

namespace MarkdownBlazor.Import;

/// <summary>Converts a figure. Where Markdown has no caption for its content, the caption follows as a paragraph.</summary>
internal static class Figures
{
    public static IEnumerable<MarkdownNode> Convert(IElement figure, HtmlConverter converter)
    {
        var parts = figure.ChildNodes.ToLookup(node => node is IElement { LocalName: "figcaption" });
        var blocks = Flow.Blocks(converter.Convert(parts[false]));
        var caption = Flow.Line(converter.Convert(parts[true]));
        var subject = blocks switch
        {
            [ElementNode { Construct: Construct.Paragraph, Children: [var image] }] when IsImage(image) => image,
            [ElementNode { Construct: Construct.Table or Construct.CodeBlock or Construct.BlockQuote } block] => block,
            _ => null,
        };
        return subject is null || caption.IsEmpty
            ? [Flow.Boundary, .. blocks, .. caption, Flow.Boundary]
            : [Shapes.Figure(subject, caption)];
    }

    private static bool IsImage(MarkdownNode node) =>
        node is ElementNode { Name: "img" } or ElementNode { Name: "a", Children: [ElementNode { Name: "img" }] };
}
