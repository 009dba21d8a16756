namespace MarkdownBlazor.Import;

/// <summary>Finds an excerpt, and judges whether it adds anything.</summary>
internal static class Excerpts
{
    public static string? FirstParagraph(Nodes content) =>
        content.OfType<ElementNode>().Where(block => block.Construct == Construct.Paragraph)
            .Select(paragraph => MetadataReader.Tidy(WordsOf([paragraph]))).FirstOrDefault(text => text is not null);

    public static bool OnlyRepeats(string? excerpt, Nodes content, HtmlImportOptions options)
    {
        if (excerpt is null || MetadataReader.Tidy(WordsOf(content)) is not { } text) return false;
        if (text.Length >= options.ExcerptMinContentLength && excerpt.Length <= text.Length * options.ExcerptThreshold) return false;

        // Sites cut a description short, and spell its quotes and spaces differently from the text.
        var (whole, part) = (Letters(text), Letters(excerpt));
        return Contains(whole, part);
    }

    private static string WordsOf(Nodes nodes) => string.Concat(nodes.Select(node => node switch
    {
        TextNode text => text.Value,
        ParentNode { Construct: Construct.FootnoteCall } => "",
        ParentNode parent when Flow.IsBlock(parent) || parent.Name is "br" or "li" or "td" or "th" => $" {WordsOf(parent.Children)} ",
        ParentNode parent => WordsOf(parent.Children),
        _ => "",
    }));

    private static string Letters(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    /// <summary>Searches for the start alone and compares once, as a search for a long text can be quadratic.</summary>
    private static bool Contains(string whole, string part) => part.Length <= 1_000 ? whole.Contains(part, StringComparison.Ordinal)
        : whole.AsSpan().IndexOf(part.AsSpan(0, 1_000)) is >= 0 and var start && whole.AsSpan(start).StartsWith(part);
}
