using MarkdownBlazor.Site.Files;
using MarkdownBlazor.Site.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Net.Http.Headers;

namespace MarkdownBlazor.Site.Hosting;

/// <summary>
/// Sends a site's files and its pages' Markdown copies. As a route's constraint, it leaves all other addresses to the pages.
/// </summary>
internal sealed class FileEndpoint(MarkdownSite site) : IRouteConstraint
{
    public const string Parameter = "file";

    /// <summary>A missing file matches like a closed one, so that the two get one answer. At the app's root it may be the app's.</summary>
    public static bool Takes(SiteSnapshot snapshot, string path)
    {
        var catalog = snapshot.Catalog;
        if (catalog.Addresses.PageAt(path) is not null || catalog.Addresses.MovedFrom(path) is not null) return false;
        var looksLikeFile = catalog.Settings.BasePath != "" && ContentTypes.Of(path) is not null;
        return looksLikeFile || SitePath.IsMarkdown(path) || catalog.Files.Spell(path) is not null;
    }

    public bool Match(
        HttpContext? httpContext, IRouter? route, string routeKey, RouteValueDictionary values, RouteDirection routeDirection) =>
        values[routeKey] is string path && Takes(site.Snapshot, path);

    public async Task SendAsync(HttpContext context)
    {
        var reader = await SiteRequest.BeginAsync(site, context);
        var path = (string)context.Request.RouteValues[Parameter]!;
        var answer = SitePath.IsMarkdown(path) ? FindCopy(reader, path, context) : FindFile(reader, path, context);
        await (answer ?? Results.NotFound()).ExecuteAsync(context);
    }

    private static IResult? FindFile(SiteReader reader, string wanted, HttpContext context)
    {
        var catalog = reader.Snapshot.Catalog;
        if (catalog.Files.Spell(wanted) is not { } path || !reader.Passes(catalog.Access.For(path))) return null;
        if (!ServedFiles.MayServe(path, catalog.Settings.Dialect.IsSettingsFile)) return null;
        if (ContentTypes.NeedsLink(path) && !reader.Snapshot.PagesLinkingTo(path).Any(page => reader.Passes(page.Rules))) return null;

        // An SVG or HTML file that is opened by itself must not run script as the app. Browsers show no PDF in a sandbox.
        var type = ContentTypes.Of(path) ?? "application/octet-stream";
        if (type != "application/pdf") context.Response.Headers.ContentSecurityPolicy = "sandbox";

        var (modified, length) = catalog.Files.StampOf(path);
        var version = new EntityTagHeaderValue($"\"{modified.UtcTicks:x}-{length:x}\"");
        try
        {
            return Results.Stream(catalog.Files.Open(path), type, entityTag: version, enableRangeProcessing: true);
        }
        catch (Exception e) when (FileText.IsFailure(e))
        {
            return null;
        }
    }

    /// <summary>A copy's links count from its own address, so the file's path leads there.</summary>
    private static IResult? FindCopy(SiteReader reader, string path, HttpContext context)
    {
        var address = SitePath.WithoutExtension(path);
        var page = reader.Find(address) ?? (SitePath.IsIndex(path) ? reader.Find(SitePath.FolderOf(path)) : null);
        if (page is null) return null;

        return page.MarkdownAddress.Equals(path, StringComparison.OrdinalIgnoreCase)
            ? Results.Text(reader.GetMarkdown(page), "text/markdown; charset=utf-8")
            : Results.Redirect(context.Request.PathBase.ToUriComponent() + page.MarkdownUrl);
    }
}
