using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;

namespace MarkdownBlazor.Site.Dialects.Docfx;

/// <summary>Learn's <c>:::name attributes:::</c>, and its blocks that end with <c>:::name-end:::</c>.</summary>
internal static partial class TripleColons
{
    public static SyntaxBlock? Open(SyntaxLine line)
    {
        if (line.Read(Closer()) is not null)
            return Leaf.Line(builder => builder.Report(builder.Span, DialectCodes.Unpaired, "This closes nothing here."));

        if (line.Read(Opener()) is not { } match)
            return line.Read(Inline()) is { } whole && whole.Length == line.Text.TrimEnd().Length ? Leaf.Line(AsParagraph) : null;

        var name = match.Text("name")!.ToLowerInvariant();
        var attributes = AttributeList.Read(match.Text("attributes")!.TrimEnd(':'));
        if (name == "image" && attributes.Find("type") != "complex") return Leaf.Line(AsParagraph);

        ParentNode node = line.IsComponent(name)
            ? new ComponentNode(name, CallForm.Container) { Attributes = attributes }
            : new ElementNode(Make.Capitalized(name)) { Construct = Construct.RawHtml, Attributes = attributes };

        // The content describes the image at length.
        if (name == "image") node = new ElementNode("figure", ToImage(attributes, default));

        var kind = ":::" + name;
        return new Box(node, next => Box.Until(Closes(next, name), next, kind))
        {
            Kind = kind,
            Closer = $":::{name}-end:::",
            IsFenced = true,
            IgnoresIndent = true,
        };
    }

    public static bool ReadInline(InlineReader reader)
    {
        if (reader.Read(Inline()) is not { } match) return false;

        var given = AttributeList.Read(match.Text("attributes"));
        var span = reader.SpanOf(0, match.Length);
        var source = given.Find("source") ?? "";
        MarkdownNode node = match.Text("name")!.ToLowerInvariant() switch
        {
            "code" => DocfxIncludes.CodeRequest(source, given.Find("language"), given).ToNode(span),
            "image" => ToImage(given, span),
            "video" => Make.Link(source, span, new TextNode(given.Find("title") ?? source)),
            _ => new TextNode(given.Find("text") ?? ""),
        };
        return reader.Add(node, match.Length);
    }

    private static void AsParagraph(NodeBuilder builder)
    {
        builder.Open(Make.Paragraph());
        builder.AddInlines(builder.Lines[0].Trim());
    }

    private static bool Closes(SyntaxLine line, string name) =>
        string.Equals(line.Read(Closer())?.Text("name"), name, StringComparison.OrdinalIgnoreCase);

    private static ElementNode ToImage(ImmutableArray<NodeAttribute> given, SourceSpan span)
    {
        var image = Make.Image(given.Find("source") ?? "", given.Find("alt-text") ?? "", span);
        return given.Find("link", "lightbox") is { } address ? Make.Link(address, span, image) : image;
    }

    [GeneratedRegex(@"^:::\s*(?<name>zone|moniker|row|column|image)(?<attributes>(?:\s.*|:::)?)$", RegexOptions.IgnoreCase)]
    private static partial Regex Opener();

    [GeneratedRegex(@"^:::\s*(?<name>\w+)-end\s*(?::::)?$")]
    private static partial Regex Closer();

    [GeneratedRegex(
        @"^:::\s*(?<name>code|image|video|no-loc)(?<attributes>(?>\s*[\w-]+\s*=\s*(?:""[^""]*""|'[^']*'))+)\s*:::",
        RegexOptions.IgnoreCase)]
    private static partial Regex Inline();
}
