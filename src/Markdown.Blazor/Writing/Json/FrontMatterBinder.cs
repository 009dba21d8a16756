using System.Buffers;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace MarkdownBlazor;

/// <summary>Hands front matter to the JSON serializer, and tries again without each entry that it refuses.</summary>
internal static class FrontMatterBinder
{
    /// <summary>Each try reads all the entries, so their number needs a bound.</summary>
    private const int MostMisfits = 32;

    public static T? Bind<T>(IReadOnlyDictionary<string, object?> values, JsonTypeInfo<T> typeInfo, List<MarkdownDiagnostic> problems)
    {
        var entries = FrontMatterCoercion.FitEntries(values.Where(entry => entry.Value is not Nodes).ToDictionary(), typeInfo).ToList();
        while (true)
        {
            var json = Write(entries, out var ends);
            try
            {
                return JsonSerializer.Deserialize(json.WrittenSpan, typeInfo);
            }
            catch (JsonException fault)
            {
                var misfit = ends.FindIndex(end => fault.BytePositionInLine <= end);
                if (misfit < 0 || problems.Count == MostMisfits)
                {
                    problems.Add(Problem(DiagnosticSeverity.Error, $"The front matter cannot be read as {typeof(T).Name}.{(misfit < 0 ? Missing(typeInfo, entries) : "")}"));
                    return default;
                }
                problems.Add(Problem(DiagnosticSeverity.Warning, $"The front matter's {Notice.Quote(entries[misfit].Key)} does not fit {typeof(T).Name}, and is left out."));
                entries.RemoveAt(misfit);
            }
        }
    }

    /// <summary>Writes one line, so that an error's place in the line tells its entry.</summary>
    private static ArrayBufferWriter<byte> Write(List<KeyValuePair<string, object?>> entries, out List<long> ends)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(buffer);
        ends = [];
        json.WriteStartObject();
        foreach (var (name, value) in entries)
        {
            json.WritePropertyName(name);
            FrontMatterJson.WriteValue(json, value);
            ends.Add(json.BytesCommitted + json.BytesPending);
        }
        json.WriteEndObject();
        return buffer;
    }

    private static string Missing(JsonTypeInfo type, List<KeyValuePair<string, object?>> entries) => string.Concat(type.Properties
        .Where(property => property.IsRequired && !entries.Exists(entry => entry.Key == property.Name)).Select(property => $" It needs '{property.Name}'."));

    private static MarkdownDiagnostic Problem(DiagnosticSeverity severity, string message) => new(DiagnosticCodes.BadFrontMatter, severity, new(1, 1), message);
}
