using System.Net;
using System.Text.Json;

namespace MarkdownBlazor.Import;

/// <summary>Reads the schema.org description of a page's article.</summary>
internal static class JsonLd
{
    /// <summary>The article's properties as text, each under <c>ld:</c> and its name.</summary>
    public static Dictionary<string, string> Read(Page page)
    {
        var values = new Dictionary<string, string>();
        foreach (var script in page.Elements.Where(element =>
            element.LocalName == "script" && element.GetAttribute("type") == "application/ld+json"))
        {
            try
            {
                using var json = JsonDocument.Parse(
                    script.TextContent, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
                foreach (var property in Things(json.RootElement).Where(IsArticle).Take(1).SelectMany(article => article.EnumerateObject()))
                {
                    var texts = Items(property.Value)
                        .Select(item => TextOf(item, property.NameEquals("image") ? "url" : "name"))
                        .OfType<string>();
                    values.TryAdd(
                        $"ld:{property.Name}",
                        WebUtility.HtmlDecode(string.Join(", ", property.NameEquals("author") ? texts : texts.Take(1))));
                }
            }
            catch (Exception fault) when (fault is JsonException or InvalidOperationException)
            {
                // Broken data for search engines is common, and the meta elements say the same.
            }
        }
        return values;
    }

    private static IEnumerable<JsonElement> Things(JsonElement root) =>
        Items(root).SelectMany(thing => Items(Member(thing, "@graph")).Prepend(thing));

    private static bool IsArticle(JsonElement thing) => Items(Member(thing, "@type")).Select(type => TextOf(type, "name") ?? "")
        .Any(type => type.EndsWith("Article", StringComparison.Ordinal)
            || type is "BlogPosting" or "LiveBlogPosting" or "SocialMediaPosting" or "DiscussionForumPosting" or "Report" or "Recipe");

    private static string? TextOf(JsonElement value, string member) =>
        (value.ValueKind == JsonValueKind.Object ? Member(value, member) : value) is { ValueKind: JsonValueKind.String } text
            ? text.GetString()
            : null;

    private static JsonElement Member(JsonElement thing, string name) =>
        thing.ValueKind == JsonValueKind.Object && thing.TryGetProperty(name, out var value) ? value : default;

    private static JsonElement[] Items(JsonElement value) => value.ValueKind == JsonValueKind.Array ? [.. value.EnumerateArray()] : [value];
}
