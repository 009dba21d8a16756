using MarkdownBlazor;
using MarkdownBlazor.Rendering.View;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers the app's Markdown options. A <see cref="MarkdownView"/> also works without them.</summary>
public static class MarkdownServiceCollectionExtensions
{
    /// <summary>Sets up the options of every view that has none of its own, and a <see cref="MarkdownProcessor"/> for them.</summary>
    /// <param name="services">The app's services.</param>
    /// <param name="configure">Changes the options. To read them from configuration, pass a section's <c>Bind</c>.</param>
    public static IServiceCollection AddMarkdownBlazor(this IServiceCollection services, Action<MarkdownOptions>? configure = null)
    {
        Add(services, Options.Options.DefaultName, configure)
            .TryAddTransient(provider => provider.GetRequiredService<Profiles>().Get(Options.Options.DefaultName));
        return services;
    }

    /// <summary>Sets up a profile: options under a name, which start from the defaults and not from the app's other options.</summary>
    /// <param name="services">The app's services.</param>
    /// <param name="profile">
    /// The name for a view's <see cref="MarkdownView.Profile"/>. It is also the key of the profile's <see cref="MarkdownProcessor"/>.
    /// </param>
    /// <param name="configure">Changes the options.</param>
    public static IServiceCollection AddMarkdownBlazor(this IServiceCollection services, string profile, Action<MarkdownOptions> configure)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(profile);
        ArgumentNullException.ThrowIfNull(configure);
        Add(services, profile, configure)
            .AddSingleton(new ProfileName(profile))
            .TryAddKeyedTransient(profile, (provider, _) => provider.GetRequiredService<Profiles>().Get(profile));
        return services;
    }

    private static IServiceCollection Add(IServiceCollection services, string name, Action<MarkdownOptions>? configure)
    {
        ArgumentNullException.ThrowIfNull(services);
        var options = services.AddOptions<MarkdownOptions>(name).ValidateOnStart();
        if (configure is not null) options.Configure(configure);
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IValidateOptions<MarkdownOptions>, OptionsValidator>());
        services.TryAddSingleton<Profiles>();
        return services;
    }
}
