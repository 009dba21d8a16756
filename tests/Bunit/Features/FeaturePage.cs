using AngleSharp.Dom;

namespace MarkdownBlazor.Tests;

/// <summary>Shorthands for the tests of the built-in syntax.</summary>
internal static class FeaturePage
{
    public static IElement Of(string markdown, params IEnumerable<string> settings) => Of(markdown, Settings.Bind(settings));

    public static IElement Of(string markdown, MarkdownOptions options) => Dom.Parse(LiveView.HtmlOf(markdown, options).Unmarked());

    public static MarkdownTree Parse(string markdown, params IEnumerable<string> settings) =>
        new MarkdownProcessor(Settings.Bind(settings)).Parse(markdown);

    public static List<string?> Values(this IElement page, string selector, string attribute) =>
        [.. page.QuerySelectorAll(selector).Select(element => element.GetAttribute(attribute))];

    public static List<string?> Texts(this IElement page, string selector) =>
        [.. page.QuerySelectorAll(selector).Select(element => element.TextContent)];

    public static List<T> Infos<T>(this MarkdownTree tree) =>
        [.. tree.Children.Descendants().OfType<ElementNode>().Select(element => element.Info).OfType<T>()];
}
