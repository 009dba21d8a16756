using System.Buffers;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Writing.Json;

/// <summary>Hands front matter to the JSON serializer, and tries again without each entry that it refuses.</summary>
internal static class FrontMatterBinder
{
    /// <summary>Each try reads all the entries, so their number needs a bound.</summary>
    private const int MostMisfits = 32;

    public static T? Bind<T>(MarkdownTree tree, JsonTypeInfo<T> typeInfo, List<MarkdownDiagnostic> problems)
    {
        var entries = FrontMatterCoercion.FitEntries(tree.FrontMatter.Where(entry => entry.Value is not Nodes).ToDictionary(), typeInfo)
            .ToList();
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
                    var message = $"The front matter cannot be read as {typeof(T).Name}.{(misfit < 0 ? Missing(typeInfo, entries) : "")}";
                    problems.Add(new(DiagnosticCodes.BadFrontMatter, DiagnosticSeverity.Error, new(1, 1), message));
                    return default;
                }
                problems.Add(Misfit(tree, entries[misfit].Key, typeof(T)));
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
        .Where(property => property.IsRequired && !entries.Exists(entry => entry.Key == property.Name))
        .Select(property => $" It needs '{property.Name}'."));

    private static MarkdownDiagnostic Misfit(MarkdownTree tree, string name, Type type) => new(
        DiagnosticCodes.BadFrontMatter,
        DiagnosticSeverity.Warning,
        tree.GetKeyPosition(key => FrontMatterCoercion.Loosely(key) == FrontMatterCoercion.Loosely(name)),
        $"The front matter's {Notice.Quote(name)} does not fit {type.Name}, and is left out.");
}
