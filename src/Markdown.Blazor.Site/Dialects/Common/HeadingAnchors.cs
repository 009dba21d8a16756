using MarkdownBlazor.Site.Includes;

namespace MarkdownBlazor.Site.Dialects.Common;

/// <summary>Gives a heading the id that its tool would, so that links to it keep working.</summary>
internal static class HeadingAnchors
{
    /// <summary>Keeps these ids apart from the document's own count, which claims them later.</summary>
    private const string CountPrefix = "dialect ";

    /// <summary>It leaves a heading alone if the usual id is the same. What a tag in it shows is no part of the id.</summary>
    public static Nodes Apply(Nodes nodes, PluginContext context, Func<string, string> slug) =>
        nodes.Rewrite<ElementNode>(Construct.Heading, heading =>
        {
            var wantsId = heading.Construct == Construct.Heading && context.Options.HeadingIds.Enabled != false;
            if (!wantsId || heading.GetAttribute("id") is not null) return [heading];

            var words = heading.Children.GetText();
            var id = slug(words);
            var hasTag = heading.Children.Any(child => child is ComponentNode or ElementNode { Construct: Construct.RawHtml });
            if (id.Length == 0 || (!hasTag && id == Section.Slug(words))) return [heading];

            return [heading.WithAttribute("id", context.UniqueId(CountPrefix + id, heading.Span)[CountPrefix.Length..])];
        });

    /// <summary>The words in lower case, with one hyphen between them.</summary>
    public static string Join(string text, Func<char, bool> separates) =>
        string.Join('-', string.Concat(text.Select(c => separates(c) ? ' ' : c)).Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .ToLowerInvariant();
}
