namespace MarkdownBlazor.Import;

/// <summary>An imported page. What the page does not state is null.</summary>
public sealed class HtmlImportResult
{
    private readonly PageMetadata _page;

    internal HtmlImportResult(MarkdownTree tree, bool hasArticle, PageMetadata page, IReadOnlyDictionary<string, object?> metadata) =>
        (Tree, HasArticle, _page, Metadata) = (tree, hasArticle, page, metadata);

    /// <summary>The content, with its diagnostics.</summary>
    public MarkdownTree Tree { get; }

    /// <summary>Whether the page has content. If not, the tree is empty, and with readability on a diagnostic says why.</summary>
    public bool HasArticle { get; }

    /// <summary>The page's title.</summary>
    public string? Title => _page.Title;

    /// <summary>Who wrote it.</summary>
    public string? Author => _page.Author;

    /// <summary>When it was published. A time without an offset counts as UTC.</summary>
    public DateTimeOffset? Published => _page.Published;

    /// <summary>Its description or, with readability on, else its first paragraph.</summary>
    public string? Excerpt => _page.Excerpt;

    /// <summary>The name of the site.</summary>
    public string? SiteName => _page.SiteName;

    /// <summary>The language tag, such as <c>en-GB</c>.</summary>
    public string? Language => _page.Language;

    /// <summary>The web address of the image that stands for the page.</summary>
    public Uri? Image => _page.Image;

    /// <summary>
    /// The fields after filtering and renaming, then the extra metadata. It is here whether or not it became front matter.
    /// </summary>
    public IReadOnlyDictionary<string, object?> Metadata { get; }
}
