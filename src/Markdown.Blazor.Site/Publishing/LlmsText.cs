using System.Text;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Publishing;

/// <summary>Writes llms.txt: the site's name, and under each group of the navigation the Markdown copies of its pages.</summary>
internal static class LlmsText
{
    private const string Markers = "\\[]<*_`";

    /// <param name="reader">The site as the one who asks may see it.</param>
    /// <param name="baseUrl">The site's whole address, with a slash at its end.</param>
    public static string Write(SiteReader reader, string baseUrl)
    {
        var settings = reader.Snapshot.Catalog.Settings;
        var home = reader.Find(null);
        var otherPages = settings.Options.Labels["Pages"];

        var text = new StringBuilder($"# {Escape(settings.Title ?? home?.Title ?? otherPages)}\n");
        if (home?.Description is { } summary) text.Append("\n> ").Append(Escape(summary)).Append('\n');
        foreach (var group in reader.Pages.GroupBy(page => GroupOf(page, reader) ?? otherPages))
        {
            text.Append("\n## ").Append(Escape(group.Key)).Append("\n\n");
            foreach (var page in group)
            {
                var link = $"- [{Escape(page.Title)}]({baseUrl}{SitePath.Escape(page.MarkdownAddress)})";
                text.Append(page.Description is { } description ? $"{link}: {Escape(description)}" : link).Append('\n');
            }
        }
        return text.ToString();
    }

    /// <summary>Plain text as one line of Markdown.</summary>
    public static string Escape(string text) =>
        string.Concat(text.ReplaceLineEndings(" ").Select(c => Markers.Contains(c) ? $"\\{c}" : c.ToString()));

    private static string? GroupOf(SitePage page, SiteReader reader) =>
        reader.GetBreadcrumbs(page) is [{ Children.Count: > 0 } group, ..] ? group.Title : null;
}
