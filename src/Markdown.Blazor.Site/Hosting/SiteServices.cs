using Microsoft.AspNetCore.Authorization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace MarkdownBlazor.Site.Hosting;

internal delegate MarkdownSite SiteFactory(string contentRoot, MarkdownOptions options, MarkdownSiteOptions siteOptions);

/// <summary>Keeps sites in the app's services. The one with no name is there without a key.</summary>
internal static class SiteServices
{
    public static IServiceCollection Add(
        IServiceCollection services, string name, Action<MarkdownSiteOptions>? configure, SiteFactory create)
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentNullException.ThrowIfNull(name);

        // A second one would silently take the first one's address, without its rules.
        var key = name.Length == 0 ? null : name;
        if (services.Any(service => service.ServiceType == typeof(MarkdownSite) && Equals(service.ServiceKey, key)))
            throw new InvalidOperationException("The app has this site already. Give each one its own name in AddMarkdownSite.");

        var options = services.AddMarkdownBlazor().AddOptions<MarkdownSiteOptions>(name);
        if (configure is not null) options.Configure(configure);
        return key is null
            ? services.AddSingleton(provider => Create(provider, name, create))
            : services.AddKeyedSingleton(name, (provider, _) => Create(provider, name, create));
    }

    public static MarkdownSite Find(IServiceProvider services, string? name)
    {
        if (string.IsNullOrEmpty(name))
            return services.GetService<MarkdownSite>() ?? throw new InvalidOperationException("Call AddMarkdownSite in Program.cs.");
        return services.GetKeyedService<MarkdownSite>(name)
            ?? throw new InvalidOperationException($"No site is named '{name}'. Call AddMarkdownSite(\"{name}\", folder).");
    }

    private static MarkdownSite Create(IServiceProvider services, string name, SiteFactory create)
    {
        var environment = services.GetService<IHostEnvironment>();
        var siteOptions = services.GetRequiredService<IOptionsMonitor<MarkdownSiteOptions>>().Get(name);
        var site = create(environment?.ContentRootPath ?? "", OptionsOf(services, siteOptions.Profile), siteOptions);

        var isDevelopment = environment?.IsDevelopment() == true;
        var log = services.GetService<ILogger<MarkdownSite>>() ?? NullLogger<MarkdownSite>.Instance;
        var policies = services.GetService<IAuthorizationPolicyProvider>();
        site.Settings.KnowsPolicy = policy => policies?.GetPolicyAsync(policy).GetAwaiter().GetResult() is not null;
        site.ShowsProblems = siteOptions.ShowProblems ?? isDevelopment;
        site.Log = log;
        if (siteOptions.Watch ?? isDevelopment) site.StartWatching();
        return site;
    }

    private static MarkdownOptions OptionsOf(IServiceProvider services, string? profile)
    {
        if (!string.IsNullOrEmpty(profile) && services.GetKeyedService<MarkdownProcessor>(profile) is null)
            throw new InvalidOperationException($"The site's profile '{profile}' is unknown. Register it with AddMarkdownBlazor.");
        return services.GetRequiredService<IOptionsMonitor<MarkdownOptions>>().Get(profile ?? Options.DefaultName);
    }
}
