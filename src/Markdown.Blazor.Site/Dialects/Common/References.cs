using MarkdownBlazor.Site.Pages;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.Common;

/// <summary>Links to a name instead of a file. A page of the site has it, or the app's resolver knows it, or only the name shows.</summary>
internal static class References
{
    public const string Scheme = "xref:";

    public static string AddressOf(string name) => Scheme + Uri.EscapeDataString(name);

    /// <summary>The parts of an address with the scheme, or null for any other.</summary>
    public static WrittenAddress? Parse(string? address) =>
        address?.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase) == true ? WrittenAddress.Parse(address[Scheme.Length..]) : null;

    public static bool IsPage(string name, PluginContext context) => PageRun.Of(context)?.Ask(catalog => catalog.Named(name).Any()) == true;

    /// <param name="nodes">The nodes.</param>
    /// <param name="context">The run.</param>
    /// <param name="resolve">The app's resolver.</param>
    /// <param name="describe">What a link with no text of its own shows, unless it leads to a page.</param>
    public static Nodes Resolve(
        Nodes nodes, PluginContext context, Func<string, string?>? resolve, Func<WrittenAddress, MarkdownNode> describe) =>
        nodes.Rewrite<ElementNode>(link =>
        {
            if (link.Name != "a" || Parse(link.GetAttribute("href")) is not { } target) return [link];
            if (IsPage(target.Path, context)) return [link];

            var text = link.Children.IsEmpty ? [describe(target)] : link.Children;
            if (resolve?.Invoke(target.Path) is { } address)
            {
                var hasAnchor = target.Fragment is not null && !address.Contains('#');
                return [link.WithAttribute("href", hasAnchor ? $"{address}#{target.Fragment}" : address) with { Children = text }];
            }

            var message = $"No page and no resolver knows {Problem.Quote(target.Path)}, so it shows without a link.";
            context.Report(link.Span, DialectCodes.UnresolvedReference, message);
            return text;
        });
}
