using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;

namespace MarkdownBlazor.Site.Dialects.Docfx;

/// <summary>What docfx and Microsoft Learn add to Markdown.</summary>
internal sealed partial class DocfxSyntax(Func<string, string?>? resolve) : SyntaxPlugin("docfx")
{
    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.AddInline('[', DocfxIncludes.Read);
        syntax.AddInline('<', Xrefs.ReadAutolink);
        syntax.AddInline('@', Xrefs.ReadShorthand);
        syntax.AddInline(':', TripleColons.ReadInline);
        syntax.AddBlock(":", TripleColons.Open);
        syntax.AddBlock("#[", TabHeadings.Open);
        syntax.AddBlock(">", OpenQuote);
        syntax.HoldBackLines("[!");
    }

    protected override Nodes Translate(Nodes nodes, PluginContext context) =>
        References.Resolve(Xrefs.ResolveShorthands(nodes, context, resolve), context, resolve, Xrefs.Describe);

    /// <summary>A quote can be a section with a class, or a video. A frame needs the policy's leave, so a video is a link.</summary>
    private static SyntaxBlock? OpenQuote(SyntaxLine line)
    {
        if (line.Read(QuoteMarker()) is not { } match) return null;
        if (match.Text("video") is { } address)
            return Leaf.Line(builder => builder.Add(Make.Paragraph(Make.Link(address, builder.Span, new TextNode(address)))));

        var attributes = AttributeList.Read(match.Text("attributes")).RemoveAll(attribute => attribute.IsUnreadable);
        return new Box(new ElementNode("div") { Attributes = attributes }, Box.WhileQuoted);
    }

    [GeneratedRegex(@"^>\s*\[!(?:video\s+(?<video>[^\]\s]+)\s*|div(?<attributes>\s[^\]]*)?)\]$", RegexOptions.IgnoreCase)]
    private static partial Regex QuoteMarker();
}
