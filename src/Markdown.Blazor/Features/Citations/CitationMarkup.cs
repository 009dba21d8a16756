using System.Globalization;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Citations;

/// <summary>A number that links to its source, and a preview. It has no ids, since a page shows many answers.</summary>
internal static class CitationMarkup
{
    private const int LongestTitle = 150, LongestExcerpt = 300;

    public static ElementNode Of(Citation citation, int number, SourceSpan span, PluginContext context)
    {
        var digits = number.ToString(CultureInfo.InvariantCulture);
        var url = Allowed(citation.Url, span, context);
        var title = Notice.Shorten(citation.Title ?? "", LongestTitle);
        var excerpt = Notice.Shorten(citation.Excerpt ?? "", LongestExcerpt);
        var host = Uri.TryCreate(url, UriKind.Absolute, out var address) ? address.IdnHost : "";

        var link = new ElementNode(url is null ? "span" : "a", new TextNode(digits) { Span = span })
        {
            Attributes =
            [
                url is null ? NodeAttribute.Trusted("tabindex", "0") : NodeAttribute.Trusted("href", url),
                NodeAttribute.Trusted("aria-label", $"{context.Options.Labels["Source"]} {digits}: {title}"),
            ],
        };
        if (url is null) link = link.WithAttribute("role", "note", isTrusted: true);
        if (excerpt.Length > 0) link = link.WithAttribute("aria-description", excerpt, isTrusted: true);

        // A screen reader gets all of it from the link.
        var preview = new ElementNode("span", [.. Line("title", title), .. Line("host", host), .. Line("excerpt", excerpt)])
        {
            Construct = Construct.Decoration,
            Attributes = [Class("md-citation-preview"), NodeAttribute.Trusted("hidden", ""), NodeAttribute.Trusted("aria-hidden", "true")],
        };
        var marker = new ElementNode("sup", link, preview)
        {
            Construct = Construct.Citation,
            Span = span,
            Attributes = [Class("md-citation")],
        };
        if (context.Processor.Components.FindOverride(ComponentMap.Citation) is null) return marker;

        return marker.WithAttributes(
        [
            .. Parameter("Number", digits),
            .. Parameter("Title", citation.Title),
            .. Parameter("Url", url),
            .. Parameter("Excerpt", citation.Excerpt),
        ]);
    }

    /// <summary>The policy is asked here, because a source whose address it refuses still has its preview.</summary>
    private static string? Allowed(string? url, SourceSpan span, PluginContext context)
    {
        if (string.IsNullOrWhiteSpace(url)) return null;

        var allowed = context.Processor.Policy.CheckAddress("a", url, UrlKind.Link, isList: false, out var refusal);
        if (refusal is var (code, message)) context.Report(span, code, message);
        return allowed;
    }

    private static Nodes Line(string name, string text) =>
        text.Length == 0 ? [] : [new ElementNode("span", new TextNode(text)) { Attributes = [Class($"md-citation-{name}")] }];

    private static NodeAttribute Class(string name) => NodeAttribute.Trusted("class", name);

    private static ImmutableArray<NodeAttribute> Parameter(string name, string? value) =>
        value is null ? [] : [new(name, value) { IsTrusted = true, IsParameter = true }];
}
