using MarkdownBlazor.Site.Navigation;

namespace MarkdownBlazor.Site.Pages;

/// <summary>
/// Another tool's habits across files. A dialect adds one subclass to the options as a plugin, beside those for its syntax, and a
/// site finds it there. This class itself stands for a folder with no dialect.
/// </summary>
/// <remarks>Answers must depend on the arguments alone: after a file is saved they are asked again, to see which pages are stale.</remarks>
internal class Dialect(string name) : MarkdownPlugin(name, PluginStage.Parse, PluginScope.Element)
{
    public static Dialect None { get; } = new("no-dialect");

    /// <summary>Whether a link such as <c>/guide/start</c> is first looked for in the site. It is the app's if nothing is found.</summary>
    public virtual bool RootedLinksMeanSite => false;

    /// <summary>The page's address in the site, or null for the usual one.</summary>
    public virtual string? AddressOf(PageSource page) => null;

    /// <summary>Whether the tool's own front matter keeps a file from being published.</summary>
    public virtual bool IsDraft(PageSource page) => false;

    /// <summary>The other names under which <see cref="Catalog.Named"/> finds a page, such as its <c>uid</c> or its aliases.</summary>
    public virtual IEnumerable<string> NamesOf(PageSource page) => [];

    /// <summary>
    /// Where a link or an image leads, or null for the usual rules. It also gets schemes such as <c>xref:</c>, but not the web's.
    /// </summary>
    public virtual LinkTarget? Resolve(Link link, Catalog catalog) => null;

    /// <summary>
    /// The path of the file that an include names, or null for the usual rule. The site still decides whether it is read.
    /// </summary>
    public virtual string? FindInclude(string written, string from, Catalog catalog) => null;

    /// <summary>
    /// Whether a file configures the tool. It is then neither a page nor served: it may name pages that a reader cannot open.
    /// </summary>
    public virtual bool IsSettingsFile(string path) => false;

    /// <summary>The navigation from the tool's own file, or null to take it from SUMMARY.md or the folders.</summary>
    public virtual IReadOnlyList<SiteNavigationItem>? ReadNavigation(NavigationBuilder navigation) => null;

    /// <summary>A page's place in navigation that comes from folders.</summary>
    public virtual Placing PlacePage(PageSource page) => default;

    /// <summary>A folder's place in navigation that comes from folders.</summary>
    public virtual Placing PlaceFolder(string folder, NavigationBuilder navigation) => default;
}

/// <summary>What a tool's settings say about an item of the navigation. Null leaves the usual value.</summary>
internal readonly record struct Placing(string? Title = null, double? Order = null, bool IsHidden = false);
