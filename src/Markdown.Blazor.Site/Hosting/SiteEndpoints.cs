using System.Text.Json;
using MarkdownBlazor.Site.Publishing;
using Microsoft.AspNetCore.Http;

namespace MarkdownBlazor.Site.Hosting;

/// <summary>The answers that a site writes itself.</summary>
internal sealed class SiteEndpoints(MarkdownSite site)
{
    /// <summary>No file gives a page this address, since its name starts with an underscore.</summary>
    public const string SearchPath = "_search";

    public async Task SitemapAsync(HttpContext context)
    {
        var reader = await SiteRequest.BeginAsync(site, context);
        await SiteRequest.SendAsync(context, Sitemap.Write(reader, AppUrl(context.Request)), "application/xml");
    }

    public async Task LlmsTextAsync(HttpContext context)
    {
        var reader = await SiteRequest.BeginAsync(site, context);
        await SiteRequest.SendAsync(context, LlmsText.Write(reader, AppUrl(context.Request) + site.BaseUrl), "text/plain");
    }

    public async Task SearchAsync(HttpContext context)
    {
        var reader = await SiteRequest.BeginAsync(site, context);
        var results = reader.Search(context.Request.Query["q"].ToString());

        context.Response.ContentType = "application/json; charset=utf-8";
        await using var json = new Utf8JsonWriter(context.Response.Body);
        json.WriteStartArray();
        foreach (var result in results) Write(json, result, context.Request.PathBase);
        json.WriteEndArray();
    }

    private static string AppUrl(HttpRequest request) => $"{request.Scheme}://{request.Host}{request.PathBase}";

    private static void Write(Utf8JsonWriter json, SiteSearchResult result, PathString pathBase)
    {
        json.WriteStartObject();
        json.WriteString("url", pathBase.ToUriComponent() + result.Url);
        json.WriteString("title", result.Page.Title);
        json.WriteString("heading", result.Heading);
        json.WriteString("excerpt", result.Excerpt);
        json.WriteStartArray("matches");
        foreach (var match in result.Matches)
        {
            json.WriteStartArray();
            json.WriteNumberValue(match.Start.Value);
            json.WriteNumberValue(match.End.Value);
            json.WriteEndArray();
        }
        json.WriteEndArray();
        json.WriteEndObject();
    }
}
