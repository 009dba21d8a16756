using AngleSharp.Html.Parser;

namespace MarkdownBlazor.Tests;

public sealed class EntityTests
{
    [Theory]
    [InlineData("&copy; &copy 2031 &notin; &notit; &hellip &hellip; &amp;amp; &NotEqualTilde; &nope; &#65; &frac12x")]
    [InlineData("<a title=\"&copy=1 &copy; &euro &euro; &lt\">x</a>")]
    public void Raw_HTML_decodes_entities_as_a_browser_does(string html)
    {
        var written = new MarkdownProcessor().Parse($"<div>{html}</div>").ToHtml();

        Assert.Equal(AsParsed($"<div>{html}</div>"), AsParsed(written));
    }

    private static string AsParsed(string html) => new HtmlParser().ParseDocument(html).Body!.InnerHtml.Trim();
}
