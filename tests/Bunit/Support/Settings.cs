using Microsoft.Extensions.Configuration;

namespace MarkdownBlazor.Tests;

internal static class Settings
{
    /// <summary>Binds <c>Key=Value</c> pairs as an app's configuration would.</summary>
    public static MarkdownOptions Bind(params IEnumerable<string> pairs) =>
        Bind(pairs.Select(pair => pair.Split('=', 2)).ToDictionary(pair => pair[0].Trim(), pair => pair[1]));

    public static MarkdownOptions Bind(IReadOnlyDictionary<string, string> values)
    {
        var options = new MarkdownOptions();
        new ConfigurationBuilder()
            .AddInMemoryCollection(values.Select(value => KeyValuePair.Create(value.Key, (string?)value.Value)))
            .Build()
            .Bind(options, binder => binder.ErrorOnUnknownConfiguration = true);
        return options;
    }
}
