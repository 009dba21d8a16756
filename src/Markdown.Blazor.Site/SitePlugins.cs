using MarkdownBlazor.Site.Includes;
using MarkdownBlazor.Site.Pages;
using MarkdownBlazor.Site.Tabs;

namespace MarkdownBlazor;

/// <summary>Gives a lone view the syntax that every page of a <see cref="MarkdownSite"/> has.</summary>
public static class SitePlugins
{
    /// <summary>Reads <c>::include{src=part.md}</c> and <c>::code{src=Shop.cs}</c>.</summary>
    /// <param name="options">The options to change.</param>
    /// <param name="resolve">
    /// Gives the text at a path, or null. The path counts from the document's folder, has forward slashes, and never holds <c>..</c>, a
    /// dot file or a drive. It is called on any thread while text is parsed. Authors can read whatever it gives.
    /// </param>
    public static MarkdownOptions UseIncludes(this MarkdownOptions options, Func<string, string?> resolve)
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(resolve);
        options.Plugins.Add(new IncludePlugin(resolve));
        return options.AddMissing(new LinkPlugin());
    }

    /// <summary>Reads <c>::::tabs</c> with <c>:::tab[Label]</c> inside.</summary>
    public static MarkdownOptions UseTabs(this MarkdownOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        options.Plugins.Add(new TabsPlugin());
        return options;
    }

    /// <summary>What a site and every dialect build on.</summary>
    internal static MarkdownOptions UseSiteSyntax(this MarkdownOptions options) =>
        options.AddMissing(new IncludePlugin()).AddMissing(new TabsPlugin()).AddMissing(new LinkPlugin());

    /// <summary>Adds a plugin unless the app has its own of that name. One that the app has disabled stays so.</summary>
    internal static MarkdownOptions AddMissing(this MarkdownOptions options, MarkdownPlugin plugin)
    {
        var plugins = options.Plugins;
        if (plugins.GetAdded().Any(added => added.Name.Equals(plugin.Name, StringComparison.OrdinalIgnoreCase))) return options;
        var isDisabled = plugins.Disabled.Contains(plugin.Name, StringComparer.OrdinalIgnoreCase);
        plugins.Add(plugin);
        if (isDisabled) plugins.Disable(plugin.Name);
        return options;
    }
}
