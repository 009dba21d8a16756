namespace MarkdownBlazor.Tests.Host;

/// <summary>
/// What configuration keys cannot say. Every class of this project that implements it is found at start-up, on the server
/// and in the browser alike, and a <see cref="Scenario"/> picks it by its class name. One in the server's project serves only
/// static pages and circuits.
/// </summary>
public interface IHostSetup
{
    /// <summary>Changes the options of the scenarios that name this setup. The components in Samples are already registered.</summary>
    void Configure(MarkdownOptions options)
    {
    }

    /// <summary>Adds services to the whole app.</summary>
    void AddServices(IServiceCollection services)
    {
    }
}
