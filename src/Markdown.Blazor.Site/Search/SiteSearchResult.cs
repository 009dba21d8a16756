using MarkdownBlazor.Site.Search;

namespace MarkdownBlazor;

/// <summary>A section that a search has found.</summary>
public sealed class SiteSearchResult
{
    internal SiteSearchResult(SitePage page, SearchSection section, Excerpt excerpt)
    {
        Page = page;
        Heading = section.Heading;
        Url = section.Id is null ? page.Url : $"{page.Url}#{Uri.EscapeDataString(section.Id)}";
        Excerpt = excerpt.Text;
        Matches = excerpt.Matches;
    }

    /// <summary>The page that holds it.</summary>
    public SitePage Page { get; }

    /// <summary>Its heading, or null for the start of the page.</summary>
    public string? Heading { get; }

    /// <summary>The page's <see cref="SitePage.Url"/> with the heading's id.</summary>
    public string Url { get; }

    /// <summary>A line or two of its text, around the first match.</summary>
    public string Excerpt { get; }

    /// <summary>The words in <see cref="Excerpt"/> that match, in order.</summary>
    public IReadOnlyList<Range> Matches { get; }
}
