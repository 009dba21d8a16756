using System.Security;

namespace MarkdownBlazor.Site.Publishing;

internal static class Sitemap
{
    /// <param name="reader">The site as the one who asks may see it.</param>
    /// <param name="appUrl">The app's whole address, with no slash at its end.</param>
    public static string Write(SiteReader reader, string appUrl) =>
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<urlset xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n"
        + string.Concat(reader.Pages.Select(page => $"  <url><loc>{SecurityElement.Escape(appUrl + page.Url)}</loc></url>\n"))
        + "</urlset>\n";
}
