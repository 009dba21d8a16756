using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace MarkdownBlazor.Site.Hosting;

/// <summary>What every endpoint of a site does first and last.</summary>
internal static class SiteRequest
{
    /// <summary>Where a site has rules, an answer depends on who asks, so no shared cache may keep it.</summary>
    public static async Task<SiteReader> BeginAsync(MarkdownSite site, HttpContext context)
    {
        var reader = await site.ReadAsAsync(context.User, context.RequestServices.GetService<IAuthorizationService>());
        context.Response.Headers.CacheControl = reader.Snapshot.Catalog.Access.Rules.Count == 0 ? "no-cache" : "private, no-cache";
        context.Response.Headers.XContentTypeOptions = "nosniff";
        return reader;
    }

    public static Task SendAsync(HttpContext context, string text, string mediaType) =>
        Results.Text(text, $"{mediaType}; charset=utf-8").ExecuteAsync(context);
}
