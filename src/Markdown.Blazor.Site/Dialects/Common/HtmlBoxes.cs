namespace MarkdownBlazor.Site.Dialects.Common;

/// <summary>The HTML elements in which blocks of Markdown can stand.</summary>
internal static class HtmlBoxes
{
    private static readonly HashSet<string> Names =
    [
        "div", "section", "article", "aside", "header", "footer", "main", "nav", "center", "blockquote", "details", "summary",
        "figure", "figcaption", "table", "thead", "tbody", "tfoot", "tr", "td", "th", "ul", "ol", "li", "dl", "dt", "dd",
    ];

    public static bool Contains(string name) => Names.Contains(name);
}
