using System.Globalization;

namespace MarkdownBlazor.Import;

/// <summary>
/// Reads JSON-LD, Open Graph and plain <c>meta</c> elements. SmartReader gives none of them for a page that has no
/// article, and reads dates in the machine's culture and time zone.
/// </summary>
internal static class MetadataReader
{
    public static PageMetadata Read(Page page)
    {
        var values = JsonLd.Read(page);
        foreach (var meta in page.Elements.Where(element => element.LocalName == "meta"))
        {
            var name = meta.GetAttribute("property")
                ?? meta.GetAttribute("name")
                ?? meta.GetAttribute("itemprop")
                ?? meta.GetAttribute("http-equiv");
            if (name is not null && Tidy(meta.GetAttribute("content")) is { } content)
                values.TryAdd(name.Trim().ToLowerInvariant().Replace('.', ':'), content);
        }

        IEnumerable<string> All(string names) => names.Split(' ').Select(name => Tidy(values.GetValueOrDefault(name))).OfType<string>();
        return new()
        {
            Title = All("ld:headline og:title dc:title twitter:title ld:name").FirstOrDefault() ?? Tidy(page.Document.Title)
                ?? Tidy(page.Elements.Find(element => element.LocalName == "h1")?.TextContent),
            Author = All("ld:author author dc:creator citation_author article:author")
                .FirstOrDefault(name => !name.Contains("://", StringComparison.Ordinal)),
            Published = All("ld:datePublished article:published_time datepublished dc:date date")
                .Concat(PublishedTimes(page))
                .Select(ReadDate)
                .FirstOrDefault(date => date is not null),
            Excerpt = All("ld:description description og:description dc:description twitter:description").FirstOrDefault(),
            SiteName = All("og:site_name ld:publisher application-name").FirstOrDefault(),
            Language = Tidy(page.Document.DocumentElement.GetAttribute("lang")) ?? All("content-language ld:inLanguage").FirstOrDefault(),
            Image = All("og:image twitter:image ld:image")
                .Select(address => Uri.TryCreate(page.Resolve(address), UriKind.Absolute, out var image) ? image : null)
                .FirstOrDefault(image => image?.Scheme is "http" or "https"),
        };
    }

    /// <summary>The text on one line, or null if there is none.</summary>
    public static string? Tidy(string? text) => string.IsNullOrWhiteSpace(text) ? null : Inlines.Text(text).Value.Trim();

    private static IEnumerable<string> PublishedTimes(Page page) => page.Elements
        .Where(element =>
            element.LocalName == "time" && (element.HasAttribute("pubdate") || element.GetAttribute("itemprop") == "datePublished"
            || element.HasClass("published", "dt-published") || element.ParentElement?.Closest("article > header") is not null))
        .Select(time => time.GetAttribute("datetime")).OfType<string>();

    /// <summary>Reads only dates that start with the year or name their month: 01/02/2024 is two different days.</summary>
    private static DateTimeOffset? ReadDate(string text) =>
        text.Length is >= 8 and <= 40
        && (text[4] is '-' or '/' && text[..4].All(char.IsAsciiDigit) || text.Count(char.IsAsciiLetter) >= 3)
        && HasYear(text)
        && DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var date) ? date : null;

    private static bool HasYear(string text) =>
        Enumerable.Range(0, text.Length - 3).Any(start => !text.AsSpan(start, 4).ContainsAnyExceptInRange('0', '9'));
}
