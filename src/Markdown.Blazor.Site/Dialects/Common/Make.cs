namespace MarkdownBlazor.Site.Dialects.Common;

/// <summary>The nodes that Markdown's own syntax would give.</summary>
internal static class Make
{
    /// <summary>An inline rule adds this to take text and show nothing.</summary>
    public static TextNode Nothing { get; } = new("");

    /// <summary>An attribute's value as text. It may be a placeholder.</summary>
    public static MarkdownNode Words(string value) =>
        value is ['{', '$', .., '}'] ? DataNode.Value(value) with { Children = [] } : new TextNode(value);

    public static ElementNode Paragraph(params Nodes content) => new("p", content) { Construct = Construct.Paragraph };

    public static ElementNode Label(params Nodes content) => new("p", content) { Construct = Construct.Label };

    public static ElementNode Strong(params Nodes content) => new("strong", content) { Construct = Construct.Strong };

    public static ElementNode Code(string text) => new("code", new TextNode(text)) { Construct = Construct.InlineCode };

    public static ElementNode Link(string address, SourceSpan span, params Nodes content) =>
        new("a", content) { Construct = Construct.Link, Attributes = [new("href", address)], Span = span };

    public static ElementNode Image(string address, string alt, SourceSpan span) =>
        new("img") { Construct = Construct.Image, Attributes = [new("src", address), new("alt", alt)], Span = span };

    public static DirectiveNode Container(string name, params Nodes content) => new(name, CallForm.Container) { Children = content };

    public static string Capitalized(string word) => word.Length == 0 ? word : char.ToUpperInvariant(word[0]) + word[1..];
}
