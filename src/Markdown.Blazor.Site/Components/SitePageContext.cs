using MarkdownBlazor.Site.Pages;

namespace MarkdownBlazor;

/// <summary>What a <see cref="MarkdownSitePage"/> is showing. Its templates get this, and it cascades to the components in them.</summary>
public sealed class SitePageContext
{
    private readonly string _pathBase;

    internal SitePageContext(MarkdownSitePage owner, MarkdownSite site, SiteReader reader, SitePage page, string pathBase)
    {
        Owner = owner;
        Site = site;
        Reader = reader;
        Page = page;
        _pathBase = pathBase;
        Data = Join(Settings.Data, owner.Data);
    }

    /// <summary>The site.</summary>
    public MarkdownSite Site { get; }

    /// <summary>The site as the current user may see it.</summary>
    public SiteReader Reader { get; }

    /// <summary>The page.</summary>
    public SitePage Page { get; }

    internal MarkdownSitePage Owner { get; }

    internal IReadOnlyDictionary<string, object?> Data { get; }

    internal SiteSettings Settings => Site.Settings;

    internal LabelOptions Labels => Settings.Options.Labels;

    internal IReadOnlyList<OutlineEntry> Outline => field ??= (Owner.Data is null ? Page.Parsed.ForEveryone : Page.Tree.Bind(Data)).Outline;

    internal int TitleLevel => Math.Clamp(1 + Settings.Options.Headings.LevelOffset, 1, 6);

    internal bool HasContents => Outline.Any(heading => heading.Level - TitleLevel is 1 or 2);

    /// <summary>Gives the <c>href</c> for the <c>Url</c> of a page, an entry or a result, by adding the app's path base.</summary>
    public string Href(string url)
    {
        ArgumentNullException.ThrowIfNull(url);
        return url is ['/', not '/', ..] or "/" ? _pathBase + url : url;
    }

    /// <summary>Search shows the branches that the shared values choose, so a reader's must not choose others.</summary>
    private static IReadOnlyDictionary<string, object?> Join(
        IReadOnlyDictionary<string, object?> shared, IReadOnlyDictionary<string, object?>? own)
    {
        if (own is null) return shared;
        var all = new Dictionary<string, object?>(shared, StringComparer.OrdinalIgnoreCase);
        foreach (var (name, value) in own)
        {
            if (name.Equals("page", StringComparison.OrdinalIgnoreCase) || !all.TryAdd(name, value))
                throw new InvalidOperationException($"The page's Data has the name '{name}', which the site has already. Rename it.");
        }
        return all;
    }
}
