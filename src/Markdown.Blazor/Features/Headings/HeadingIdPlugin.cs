using System.Globalization;
using System.Text;

namespace MarkdownBlazor;

/// <summary>Gives headings the ids that GitHub gives them, so that links written for it work.</summary>
internal sealed class HeadingIdPlugin() : MarkdownPlugin("heading-ids", PluginStage.Compile, PluginScope.Element)
{
    public override Nodes Transform(Nodes nodes, PluginContext context) => nodes.Hold(Construct.Heading) ? AddIds(nodes, context) : nodes;

    private static Nodes AddIds(Nodes nodes, PluginContext context) => nodes.Rewrite<ElementNode>(Construct.Heading, heading =>
    {
        if (heading.GetAttribute("id") is { } own)
        {
            context.UniqueId(own);
            return [heading];
        }
        var slug = Slug(NodeText.OfHeading(heading));
        return [heading.WithAttribute("id", context.UniqueId(slug.Length == 0 ? "section" : DomNames.IsBlazorId(slug) ? $"{slug}-section" : slug), isTrusted: true)];
    });

    private static string Slug(string text)
    {
        var slug = new StringBuilder(text.Length);
        Span<char> units = stackalloc char[2];
        foreach (var rune in text.EnumerateRunes())
        {
            if (rune.Value is ' ' or '-') slug.Append('-');
            else if (Rune.GetUnicodeCategory(rune) is <= UnicodeCategory.LetterNumber or UnicodeCategory.ConnectorPunctuation)
                slug.Append(units[..Rune.ToLowerInvariant(rune).EncodeToUtf16(units)]);
        }
        return slug.ToString();
    }
}
