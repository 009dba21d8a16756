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
    }

    /// <summary>The site.</summary>
    public MarkdownSite Site { get; }

    /// <summary>The site as the current user may see it.</summary>
    public SiteReader Reader { get; }

    /// <summary>The page.</summary>
    public SitePage Page { get; }

    internal MarkdownSitePage Owner { get; }

    internal SiteSettings Settings => Site.Settings;

    internal LabelOptions Labels => Settings.Options.Labels;

    internal IReadOnlyList<OutlineEntry> Outline => field ??= Page.Tree.Outline;

    internal int TitleLevel => Math.Clamp(1 + Settings.Options.Headings.LevelOffset, 1, 6);

    internal bool HasContents => Outline.Any(heading => heading.Level - TitleLevel is 1 or 2);

    /// <summary>Gives the <c>href</c> for the <c>Url</c> of a page, an entry or a result, by adding the app's path base.</summary>
    public string Href(string url)
    {
        ArgumentNullException.ThrowIfNull(url);
        return url is ['/', not '/', ..] or "/" ? _pathBase + url : url;
    }
}
