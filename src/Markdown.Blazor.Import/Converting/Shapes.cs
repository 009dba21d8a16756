namespace MarkdownBlazor.Import;

/// <summary>Nodes as the Markdown parser makes them, so that they are written as Markdown and not as HTML.</summary>
internal static class Shapes
{
    public static ElementNode Break { get; } = Element("br", Construct.LineBreak);

    public static ElementNode Element(string name, Construct construct, params Nodes children) =>
        new(name, children) { Construct = construct };

    public static ElementNode Paragraph(Nodes children) => Element("p", Construct.Paragraph, children);

    public static ElementNode Link(string address, string? title) =>
        Element("a", Construct.Link).With("href", address).With("title", MetadataReader.Tidy(title));

    public static ElementNode Figure(MarkdownNode subject, Nodes caption) =>
        Element("figure", Construct.Figure, subject, Element("figcaption", Construct.Caption, caption)).WithOwn(("class", "md-figure"));

    /// <summary>Adds the library's own attributes, which the policy keeps and Markdown leaves out.</summary>
    public static ElementNode WithOwn(this ElementNode element, params (string Name, string Value)[] attributes) =>
        attributes.Aggregate(element, (result, attribute) => result.WithAttribute(attribute.Name, attribute.Value, isTrusted: true));

    /// <summary>Adds an attribute, unless the value is null.</summary>
    public static ElementNode With(this ElementNode element, string name, string? value) =>
        value is null ? element : element.WithAttribute(name, value);
}
