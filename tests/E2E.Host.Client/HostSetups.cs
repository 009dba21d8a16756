using System.Collections.Concurrent;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Tests.Host;

/// <summary>Finds the setups and sample components, so that a test adds one by adding a file.</summary>
public static class HostSetups
{
    private static readonly Type[] Types = [.. typeof(HostSetups).Assembly.GetTypes().Where(type => type.IsClass && !type.IsAbstract)];

    private static readonly Type[] Samples =
        [.. Types.Where(type => type.Namespace == $"{typeof(HostSetups).Namespace}.Samples" && type.IsAssignableTo(typeof(IComponent)))];

    private static readonly ConcurrentDictionary<string, IHostSetup> Setups = [];

    /// <summary>Registers the samples in the app's options, and each setup as a profile.</summary>
    /// <param name="services">The app's services.</param>
    /// <param name="serverTypes">The server's own types, whose setups the browser does not have.</param>
    public static void AddTo(IServiceCollection services, params Type[] serverTypes)
    {
        foreach (var type in Types.Concat(serverTypes).Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(IHostSetup))))
            Setups[type.Name] = (IHostSetup)Activator.CreateInstance(type)!;

        services.AddMarkdownBlazor(options => Configure(options, []));
        foreach (var (name, setup) in Setups)
        {
            setup.AddServices(services);
            services.AddMarkdownBlazor(name, options => Configure(options, [name]));
        }
    }

    public static MarkdownOptions OptionsFor(Scenario scenario)
    {
        var options = new MarkdownOptions();
        Configure(options, scenario.Setups);
        new ConfigurationBuilder()
            .AddInMemoryCollection(scenario.Settings)
            .Build()
            .Bind(options, binder => binder.ErrorOnUnknownConfiguration = true);
        return options;
    }

    private static void Configure(MarkdownOptions options, IEnumerable<string> setups)
    {
        foreach (var sample in Samples) options.Components.Add(sample.Name, sample);
        foreach (var name in setups) Setups[name].Configure(options);
    }
}
