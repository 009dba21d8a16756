namespace MarkdownBlazor.Import;

/// <summary>What a page says about itself.</summary>
internal sealed record PageMetadata
{
    public static readonly string[] FieldNames = ["title", "author", "published", "excerpt", "siteName", "language", "image", "url"];

    public string? Title { get; init; }

    public string? Author { get; init; }

    public DateTimeOffset? Published { get; init; }

    public string? Excerpt { get; init; }

    public string? SiteName { get; init; }

    public string? Language { get; init; }

    public Uri? Image { get; init; }

    /// <summary>Adds what only the article shows: the title without the site's name, a byline and a first paragraph.</summary>
    public PageMetadata With(Article article, Nodes content) => this with
    {
        Title = MetadataReader.Tidy(article.Title) ?? Title,
        Author = Author ?? MetadataReader.Tidy(article.Byline),
        Excerpt = Excerpt ?? Excerpts.FirstParagraph(content),
    };

    public IReadOnlyDictionary<string, object?> ToFields(HtmlImportOptions options)
    {
        object?[] values = [Title, Author, Published, Excerpt, SiteName, Language, Image?.AbsoluteUri, options.Url?.AbsoluteUri];
        var kept = options.Fields ?? (options.RenamedFields is null ? FieldNames : []);
        var renamed = options.RenamedFields ?? new Dictionary<string, string>();
        var fields = new Dictionary<string, object?>();
        foreach (var field in kept.Concat(renamed.Keys))
        {
            var index = Array.FindIndex(FieldNames, name => name.Equals(field, StringComparison.OrdinalIgnoreCase));
            var name = renamed.FirstOrDefault(entry => entry.Key.Equals(field, StringComparison.OrdinalIgnoreCase)).Value
                ?? FieldNames[index];
            if (values[index] is { } value) fields[name] = value;
        }
        foreach (var (name, value) in options.ExtraMetadata ?? new Dictionary<string, object?>()) fields[name] = value;
        return fields.AsReadOnly();
    }
}
