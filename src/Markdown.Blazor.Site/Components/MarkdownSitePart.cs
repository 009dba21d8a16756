using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor;

/// <summary>A part of a page, for use inside a <see cref="MarkdownSitePage"/>.</summary>
public abstract class MarkdownSitePart : ComponentBase
{
    /// <summary>What the page around it is showing.</summary>
    protected SitePageContext Context =>
        Cascaded ?? throw new InvalidOperationException($"{GetType().Name} must stand inside a {nameof(MarkdownSitePage)}.");

    [CascadingParameter]
    private SitePageContext? Cascaded { get; set; }
}

/// <summary>The site's navigation as nested lists, with the current page marked.</summary>
public sealed partial class MarkdownSiteNavigation;

/// <summary>A button that opens the search, also at Ctrl+K or a slash. With no script it is a form.</summary>
public sealed partial class MarkdownSiteSearch;

/// <summary>The groups that the page stands in. It renders nothing for a page at the top.</summary>
public sealed partial class MarkdownSiteBreadcrumbs;

/// <summary>The page's title and content, and in development its problems.</summary>
public sealed partial class MarkdownSiteArticle;

/// <summary>Links to the page's headings. The one that is being read stands out.</summary>
public sealed partial class MarkdownSiteContents;

/// <summary>Links to the previous and the next page, to the page's Markdown, and to where it is edited.</summary>
public sealed partial class MarkdownSiteFooter;
