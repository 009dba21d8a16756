using MarkdownBlazor.Text.Decoding;

namespace MarkdownBlazor.Import;

/// <summary>Turns HTML into a tree, and so into Markdown. It fetches nothing, runs no script, and is thread-safe.</summary>
public sealed class HtmlImporter
{
    private static readonly Lazy<MarkdownProcessor> DefaultProcessor = new(() => new());

    private readonly HtmlImportOptions _options;
    private readonly MarkdownProcessor _processor;

    /// <summary>Creates an importer, which is cheap enough to do for each page.</summary>
    /// <param name="options">How to read pages. By default the whole body is kept.</param>
    /// <param name="processor">Whose plugins and security policy the content passes.</param>
    /// <exception cref="ArgumentException">An option is out of range, or names an unknown field.</exception>
    public HtmlImporter(HtmlImportOptions? options = null, MarkdownProcessor? processor = null) =>
        (_options, _processor) = ((options ?? new()).Checked(), processor ?? DefaultProcessor.Value);

    /// <summary>Reads a page or a fragment, for when only its tree is needed.</summary>
    public MarkdownTree Parse(string html) => Import(html).Tree;

    /// <summary>Reads a page or a fragment, with its title, author and other metadata.</summary>
    public HtmlImportResult Import(string html)
    {
        ArgumentNullException.ThrowIfNull(html);
        return Import(html.Length > _options.MaxLength ? PageDecoder.TooLong(_options.MaxLength) : new DecodedSource(html));
    }

    /// <summary>Reads a page's bytes in the charset that it declares. The stream stays open.</summary>
    public HtmlImportResult Import(Stream html)
    {
        ArgumentNullException.ThrowIfNull(html);
        return Import(PageDecoder.Read(html, _options));
    }

    /// <inheritdoc cref="Import(Stream)" />
    public async Task<HtmlImportResult> ImportAsync(Stream html, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(html);
        return Import(await PageDecoder.ReadAsync(html, _options, cancellationToken).ConfigureAwait(false));
    }

    private HtmlImportResult Import(DecodedSource source)
    {
        if (source.Problem is DecodeProblem.Binary or DecodeProblem.TooLong) return Finish([], new(), [ImportDiagnostics.For(source)]);
        List<MarkdownDiagnostic> diagnostics = source.Problem == DecodeProblem.None ? [] : [ImportDiagnostics.For(source)];

        using var document = PageParser.Parse(source.Text);
        if (document is null) return Finish(PageParser.TextOf(source.Text), new(), [.. diagnostics, ImportDiagnostics.TooComplex]);

        var page = new Page(document, _options.Url);
        var metadata = MetadataReader.Read(page);
        if (!_options.Readability)
            return Finish(new HtmlConverter(page, _processor.Translate).Convert(document.Body), metadata, diagnostics);

        var article = ArticleFinder.Find(page);
        if (article.IsGuess) diagnostics.Add(ImportDiagnostics.ArticleGuessed);
        var content = new HtmlConverter(page, _processor.Translate, article.Originals).Convert(article.Content);
        if (ArticleFinder.IsArticle(content, page)) return Finish(content, metadata.With(article, content), diagnostics);
        return Finish([], metadata, [.. diagnostics, ImportDiagnostics.NoArticle]);
    }

    private HtmlImportResult Finish(Nodes content, PageMetadata page, List<MarkdownDiagnostic> diagnostics)
    {
        if (_options.DropRepeatedExcerpt && Excerpts.OnlyRepeats(page.Excerpt, content, _options)) page = page with { Excerpt = null };
        var metadata = page.ToFields(_options);
        if (_options is { SourceLink: true, Url: { } url } && !content.IsEmpty)
        {
            var link = Shapes.Link(url.AbsoluteUri, null) with { Children = [new TextNode(page.Title ?? url.AbsoluteUri)] };
            var beforeFootnotes = content.Length - (content[^1] is ElementNode { Construct: Construct.Footnotes } ? 1 : 0);
            content = content.Insert(beforeFootnotes, Shapes.Paragraph([new TextNode(_options.SourceLinkLabel), link]));
        }
        var tree = _processor.Process(
            content, _options.FrontMatter is null ? null : metadata, _options.FrontMatter ?? default, diagnostics);
        return new(tree, !content.IsEmpty, page, metadata);
    }
}
