using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Search;

/// <summary>The sections of all pages, whatever their rules. A search only ever looks at those that its reader may open.</summary>
internal sealed class SearchIndex
{
    private const int PartCount = 32;

    /// <param name="pages">The site's pages.</param>
    /// <param name="earlier">The parts of the last index that was built, for those whose pages have not changed.</param>
    public SearchIndex(IEnumerable<SitePage> pages, IndexPart[]? earlier)
    {
        var byPart = pages.ToLookup(page => (int)((uint)StringComparer.Ordinal.GetHashCode(page.Path) % PartCount));
        int[] numbers = [.. Enumerable.Range(0, PartCount)];
        Pages = Array.ConvertAll(numbers, number => byPart[number].ToArray());
        Parts = Work.Map(numbers, number => earlier?[number].HoldsFor(Pages[number]) == true ? earlier[number] : new(Pages[number]));
    }

    public IndexPart[] Parts { get; }

    /// <summary>The pages of each part.</summary>
    public SitePage[][] Pages { get; }
}
