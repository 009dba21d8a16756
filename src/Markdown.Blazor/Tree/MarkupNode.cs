using System.Text;

namespace MarkdownBlazor.Tree;

/// <summary>
/// Stands for a finished innermost block, such as a paragraph or a row, as its HTML. It is one frame to render and one string to hold.
/// It exists only inside a view: users and plugins never get one.
/// </summary>
/// <param name="Html">The block. Apart from its writer's page, ids and addresses are as the document has them.</param>
/// <param name="Writer">What wrote it.</param>
internal sealed record MarkupNode(string Html, MarkupWriter Writer) : MarkdownNode
{
    private static readonly MarkupWriter PlainWriter = new(marksElements: false, page: "", mayWrite: static _ => true);

    internal override ConstructSet Holds => ConstructSet.Markup;

    /// <summary>The HTML that a node has or would have in any view, or null if it cannot be markup.</summary>
    public static string? PlainHtmlOf(MarkdownNode node) => node switch
    {
        MarkupNode markup => markup.WithoutMarksAndPage(),
        ElementNode element => PlainWriter.TryWrite(element),
        _ => null,
    };

    public void AppendText(StringBuilder text)
    {
        var rest = Html.AsSpan(Html.IndexOf('>') + 1);
        while (rest.IndexOf('<') is >= 0 and var tag)
        {
            text.Append(MarkupWriter.Unescape(rest[..tag]));
            rest = rest[(rest.IndexOf('>') + 1)..];
        }
    }

    /// <summary>Whether another node would put the same on the page.</summary>
    public bool Shows(MarkdownNode other) => other switch
    {
        MarkupNode markup when markup.Writer.Page == Writer.Page => Html == markup.Html,
        MarkupNode markup => PlainHtmlOf(this) == PlainHtmlOf(markup),
        ElementNode element => Html.AsSpan(1).StartsWith(element.Name) && Html == Writer.TryWrite(element),
        _ => false,
    };

    private string WithoutMarksAndPage()
    {
        var page = Writer.Page.Replace("&", "&amp;", StringComparison.Ordinal);
        return Html.Replace(" " + StyleMarks.Own, "", StringComparison.Ordinal)
            .Replace($" href=\"{page}#", " href=\"#", StringComparison.Ordinal);
    }
}
