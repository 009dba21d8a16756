namespace MarkdownBlazor.Import;

/// <summary>How an <see cref="HtmlImporter"/> reads a page. Vary one setting for each page with a <c>with</c> expression.</summary>
public sealed record HtmlImportOptions
{
    /// <summary>Whether to keep only the page's main content, without its menus, sidebars and footers.</summary>
    public bool Readability { get; init; }

    /// <summary>The page's absolute address, which makes its links and images absolute. Nothing is fetched from it.</summary>
    public Uri? Url { get; init; }

    /// <summary>
    /// The charset from the HTTP header, for a stream. It wins over the page's own declaration, but not over a byte-order mark.
    /// </summary>
    public string? Charset { get; init; }

    /// <summary>The language in which the metadata becomes the tree's front matter, or null for no front matter.</summary>
    public FrontMatterFormat? FrontMatter { get; init; }

    /// <summary>
    /// Whether the document ends with a link to <see cref="Url"/>, under the page's title. The field options do not affect it.
    /// </summary>
    public bool SourceLink { get; init; }

    /// <summary>The words before the link to the source.</summary>
    public string SourceLinkLabel { get; init; } = "Source: ";

    /// <summary>
    /// The fields of metadata to keep, from <c>title</c>, <c>author</c>, <c>published</c>, <c>excerpt</c>, <c>siteName</c>,
    /// <c>language</c>, <c>image</c> and <c>url</c>. All are kept while this and <see cref="RenamedFields"/> are null.
    /// </summary>
    public IReadOnlyList<string>? Fields { get; init; }

    /// <summary>
    /// The fields to keep under other names: <c>["excerpt"] = "description"</c>. A field that is neither here nor in <see cref="Fields"/>
    /// is left out.
    /// </summary>
    public IReadOnlyDictionary<string, string>? RenamedFields { get; init; }

    /// <summary>Values to add to the metadata. They are not filtered or renamed, and they win over the page's own.</summary>
    public IReadOnlyDictionary<string, object?>? ExtraMetadata { get; init; }

    /// <summary>
    /// Whether to drop an excerpt that only repeats the content: one that is part of it, where it is most of the content or the content is
    /// short.
    /// </summary>
    public bool DropRepeatedExcerpt { get; init; } = true;

    /// <summary>The share of the content, from 0 to 1, above which an excerpt is most of it.</summary>
    public double ExcerptThreshold { get; init; } = 0.6;

    /// <summary>The characters below which the content is too short to need an excerpt taken from it.</summary>
    public int ExcerptMinContentLength { get; init; } = 300;

    /// <summary>The characters of HTML. A longer page is refused whole.</summary>
    public int MaxLength { get; init; } = 10_000_000;

    /// <summary>Throws for a programmer's mistake, and returns a copy that the caller's collections cannot change.</summary>
    internal HtmlImportOptions Checked()
    {
        if (Url is { IsAbsoluteUri: false }) throw new ArgumentException($"Url is '{Url}'. Give the page's absolute address.");
        if (SourceLink && Url is null) throw new ArgumentException("SourceLink needs the page's address. Set Url as well.");
        if (ExcerptThreshold is not (>= 0 and <= 1))
            throw new ArgumentException("ExcerptThreshold is out of range. Set it between 0 and 1.");
        if (ExcerptMinContentLength < 0 || MaxLength < 0)
            throw new ArgumentException("ExcerptMinContentLength or MaxLength is negative. Set it to 0 or more.");
        if ((Fields ?? []).Concat(RenamedFields?.Keys ?? [])
            .Except(PageMetadata.FieldNames, StringComparer.OrdinalIgnoreCase)
            .FirstOrDefault() is { } unknown)
        {
            throw new ArgumentException($"There is no field '{unknown}'. Choose from {string.Join(", ", PageMetadata.FieldNames)}.");
        }
        return this with
        {
            Fields = Fields?.ToArray(),
            RenamedFields = RenamedFields?.ToDictionary(),
            ExtraMetadata = ExtraMetadata?.ToDictionary(),
        };
    }
}
