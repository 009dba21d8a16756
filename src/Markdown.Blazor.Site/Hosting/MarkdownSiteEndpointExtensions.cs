using MarkdownBlazor.Site;
using MarkdownBlazor.Site.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;

namespace MarkdownBlazor;

/// <summary>Serves what a site has besides its pages.</summary>
public static class MarkdownSiteEndpointExtensions
{
    /// <summary>
    /// Gives a site its address, and serves its images and files, search, sitemap.xml, llms.txt and each page's <c>.md</c> there.
    /// The pages themselves come from a <see cref="MarkdownSitePage"/> under the same address.
    /// </summary>
    /// <param name="endpoints">The app.</param>
    /// <param name="path">The address, such as <c>/docs</c>.</param>
    /// <param name="name">The site's name, if it has one.</param>
    /// <returns>These endpoints. What is added to them, such as a rate limit, does not reach the pages.</returns>
    public static IEndpointConventionBuilder MapMarkdownSite(this IEndpointRouteBuilder endpoints, string path, string? name = null)
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        ArgumentNullException.ThrowIfNull(path);
        if (path.Contains('{')) throw new ArgumentException("A site has one fixed address, such as /docs.", nameof(path));

        var site = SiteServices.Find(endpoints.ServiceProvider, name);
        site.ServeAt(SiteSetup.ToBasePath(path));

        var group = endpoints.MapGroup(SiteSetup.ToBasePath(path));
        var content = new SiteEndpoints(site);
        group.Map("sitemap.xml", content.SitemapAsync);
        group.Map("llms.txt", content.LlmsTextAsync);
        group.Map(SiteEndpoints.SearchPath, content.SearchAsync);
        if (site.IsWatching) group.Map(ChangeStream.Path, context => ChangeStream.SendAsync(site, context));

        var files = new FileEndpoint(site);
        var onlyFiles = new RouteValueDictionary { [FileEndpoint.Parameter] = files };
        group.Map(RoutePatternFactory.Parse($"{{**{FileEndpoint.Parameter}}}", null, onlyFiles), files.SendAsync);
        return group.WithMetadata(new HttpMethodMetadata([HttpMethods.Get, HttpMethods.Head]), new ExcludeFromDescriptionAttribute());
    }
}
