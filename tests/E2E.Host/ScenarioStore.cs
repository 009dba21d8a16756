using System.Collections.Concurrent;

namespace MarkdownBlazor.Tests.Host;

/// <summary>Hands scenarios from the tests to the host, which runs in their process.</summary>
public sealed class ScenarioStore
{
    private readonly ConcurrentDictionary<string, Scenario> _scenarios = [];

    /// <summary>Stores a scenario and returns its id.</summary>
    public string Add(Scenario scenario)
    {
        var id = Guid.NewGuid().ToString("N");
        _scenarios[id] = scenario;
        return id;
    }

    public Scenario? Find(string? id) => id is null ? null : _scenarios.GetValueOrDefault(id);
}
