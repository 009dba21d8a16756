using MarkdownBlazor.Site.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Options;

namespace MarkdownBlazor;

/// <summary>Registers a <see cref="MarkdownSite"/>. It reads its text with the options of <c>AddMarkdownBlazor</c>.</summary>
public static class MarkdownSiteServiceExtensions
{
    /// <summary>Registers the app's site.</summary>
    /// <param name="services">The app's services.</param>
    /// <param name="folder">The folder, from the app's content root.</param>
    /// <param name="configure">Changes the site's settings.</param>
    public static IServiceCollection AddMarkdownSite(
        this IServiceCollection services, string folder, Action<MarkdownSiteOptions>? configure = null) =>
        services.AddMarkdownSite(Options.DefaultName, folder, configure);

    /// <summary>Registers the app's site, with the files of any provider.</summary>
    /// <param name="services">The app's services.</param>
    /// <param name="files">The files.</param>
    /// <param name="configure">Changes the site's settings.</param>
    public static IServiceCollection AddMarkdownSite(
        this IServiceCollection services, IFileProvider files, Action<MarkdownSiteOptions>? configure = null) =>
        services.AddMarkdownSite(Options.DefaultName, files, configure);

    /// <summary>Registers one of several sites.</summary>
    /// <param name="services">The app's services.</param>
    /// <param name="name">
    /// The name for <c>MapMarkdownSite</c> and <see cref="MarkdownSitePage.Site"/>. It is also the service's key.
    /// </param>
    /// <param name="folder">The folder, from the app's content root.</param>
    /// <param name="configure">Changes the site's settings.</param>
    public static IServiceCollection AddMarkdownSite(
        this IServiceCollection services, string name, string folder, Action<MarkdownSiteOptions>? configure = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(folder);
        return SiteServices.Add(services, name, configure, (root, options, site) => new(Path.Combine(root, folder), options, site));
    }

    /// <summary>Registers one of several sites, with the files of any provider.</summary>
    /// <param name="services">The app's services.</param>
    /// <param name="name">
    /// The name for <c>MapMarkdownSite</c> and <see cref="MarkdownSitePage.Site"/>. It is also the service's key.
    /// </param>
    /// <param name="files">The files.</param>
    /// <param name="configure">Changes the site's settings.</param>
    public static IServiceCollection AddMarkdownSite(
        this IServiceCollection services, string name, IFileProvider files, Action<MarkdownSiteOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(files);
        return SiteServices.Add(services, name, configure, (_, options, site) => new(files, options, site));
    }
}
