namespace MarkdownBlazor;

/// <summary>An entry of a site's navigation: a page, a link that leaves the site, or a group, which may have a page of its own.</summary>
public sealed class SiteNavigationItem
{
    internal SiteNavigationItem(string title, string? url, SitePage? page, IReadOnlyList<SiteNavigationItem> children)
    {
        Title = title;
        Url = url;
        Page = page;
        Children = children;
    }

    /// <summary>The text to show.</summary>
    public string Title { get; }

    /// <summary>Where it leads, or null for a group that is only a heading. An address in the app lacks the app's path base.</summary>
    public string? Url { get; }

    /// <summary>The page that it leads to, if any.</summary>
    public SitePage? Page { get; }

    /// <summary>The entries under it.</summary>
    public IReadOnlyList<SiteNavigationItem> Children { get; }

    /// <summary>Returns <see cref="Title"/>.</summary>
    public override string ToString() => Title;
}
