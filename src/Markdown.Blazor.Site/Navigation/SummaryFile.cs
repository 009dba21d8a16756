using MarkdownBlazor.Site.Pages;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Navigation;

/// <summary>Reads SUMMARY.md as mdBook and GitBook do: nested lists of links, which headings divide into groups.</summary>
internal sealed class SummaryFile(NavigationBuilder navigation, MarkdownTree tree)
{
    private readonly HashSet<SitePage?> _listed = [];

    public static IReadOnlyList<SiteNavigationItem>? Read(NavigationBuilder navigation)
    {
        var settings = navigation.Catalog.Settings;
        if (navigation.ReadText(Catalog.SummaryFile) is not { } text) return null;
        return new SummaryFile(navigation, settings.WithValues(settings.Processor.Parse(text))).Items();
    }

    private static bool IsList(MarkdownNode node) => node is ElementNode { Name: "ul" or "ol" };

    /// <summary>What stands inside a component is left out, since it may not be for every reader.</summary>
    private static Nodes Plain(Nodes nodes) => nodes.Rewrite<ComponentNode>(_ => []);

    private List<SiteNavigationItem> Items()
    {
        var items = new List<SiteNavigationItem>();
        var current = items;
        var blocks = Plain(tree.Children).OfType<ElementNode>().ToList();
        if (blocks is [{ Name: "h1" }, ..]) blocks.RemoveAt(0);
        foreach (var block in blocks)
        {
            if (block.Construct == Construct.Heading)
            {
                current = [];
                items.Add(NavigationBuilder.Group(block.Children.GetText().Trim(), current));
            }
            else if (block.Construct == Construct.ThematicBreak) current = items;
            else if (IsList(block)) current.AddRange(ReadList(block));
            else current.AddRange(LinksIn(block.Children).Select(link => ToItem(link, [])));
        }
        ReportUnlisted();
        return items;
    }

    private static IEnumerable<ElementNode> LinksIn(Nodes nodes) =>
        nodes.Descendants().OfType<ElementNode>().Where(element => element.Name == "a" && element.GetAttribute("href") is { Length: > 0 });

    private IEnumerable<SiteNavigationItem> ReadList(ElementNode list)
    {
        foreach (var item in list.Children.OfType<ElementNode>())
        {
            SiteNavigationItem[] children = [.. item.Children.Where(IsList).Cast<ElementNode>().SelectMany(ReadList)];
            var label = item.Children.RemoveAll(IsList);
            yield return LinksIn(label).FirstOrDefault() is { } link
                ? ToItem(link, children)
                : NavigationBuilder.Group(label.GetText().Trim(), children);
        }
    }

    private SiteNavigationItem ToItem(ElementNode link, SiteNavigationItem[] children)
    {
        var position = tree.GetPosition(link.Span).In(Catalog.SummaryFile);
        var item = navigation.ToAddress(link.Children.GetText().Trim(), link.GetAttribute("href")!, position, children);
        _listed.Add(item.Page);
        return item;
    }

    private void ReportUnlisted()
    {
        foreach (var page in navigation.Catalog.Pages.Where(page => page.Address.Length > 0 && !_listed.Contains(page)))
        {
            var message = $"{Catalog.SummaryFile} does not list this page, so the navigation lacks it.";
            navigation.Problems.Add(new(SiteCodes.UnlistedPage, DiagnosticSeverity.Info, Problem.StartOf(page.Path), message));
        }
    }
}
