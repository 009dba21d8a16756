namespace MarkdownBlazor.Tests.Host;

/// <summary>Finds the setups and sample components, so that a test adds one by adding a file.</summary>
public static class HostSetups
{
    private static readonly Type[] Types = typeof(HostSetups).Assembly.GetTypes();

    private static readonly Dictionary<string, IHostSetup> Setups = Types
        .Where(type => type.IsClass && !type.IsAbstract && type.IsAssignableTo(typeof(IHostSetup)))
        .ToDictionary(type => type.Name, type => (IHostSetup)Activator.CreateInstance(type)!);

    public static void AddTo(IServiceCollection services)
    {
        foreach (var setup in Setups.Values) setup.AddServices(services);
    }
}
