using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Tests.Host;

/// <summary>Finds the setups and sample components, so that a test adds one by adding a file.</summary>
public static class HostSetups
{
    private static readonly Type[] Types = [.. typeof(HostSetups).Assembly.GetTypes().Where(type => type.IsClass && !type.IsAbstract)];

    private static readonly Type[] Samples =
        [.. Types.Where(type => type.Namespace == $"{typeof(HostSetups).Namespace}.Samples" && type.IsAssignableTo(typeof(IComponent)))];

    private static readonly Dictionary<string, IHostSetup> Setups = Types
        .Where(type => type.IsAssignableTo(typeof(IHostSetup)))
        .ToDictionary(type => type.Name, type => (IHostSetup)Activator.CreateInstance(type)!);

    /// <summary>Registers the samples in the app's options, and each setup as a profile.</summary>
    public static void AddTo(IServiceCollection services)
    {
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
