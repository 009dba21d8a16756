namespace MarkdownBlazor.Import;

/// <summary>A code span holds only text, so the links and line breaks in a <c>code</c> element go around the spans.</summary>
internal static class CodeSpans
{
    public static IEnumerable<MarkdownNode> Convert(IEnumerable<MarkdownNode> content) =>
        Inlines.Join(content.SelectMany(WithoutEmphasis)).SelectMany(node => node switch
        {
            TextNode => Inlines.Wrap(Shapes.Element("code", Construct.InlineCode), [node]),
            ElementNode { Construct: Construct.Link or Construct.Paragraph } parent when !parent.Children.IsEmpty =>
                [parent with { Children = Inlines.Join(Convert(parent.Children)) }],
            _ => [node],
        });

    private static IEnumerable<MarkdownNode> WithoutEmphasis(MarkdownNode node) =>
        node is ElementNode
        {
            Construct: Construct.Emphasis or Construct.Strong or Construct.Delete or Construct.Mark or Construct.InlineCode
                or Construct.RawHtml,
        } wrapper
            ? wrapper.Children.SelectMany(WithoutEmphasis) : [node];
}
