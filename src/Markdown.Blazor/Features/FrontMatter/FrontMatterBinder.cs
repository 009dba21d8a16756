using System.Buffers;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Json;
using Entries = System.Collections.Generic.List<System.Collections.Generic.KeyValuePair<string, object?>>;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>Hands front matter to the JSON serializer, and tries again without each entry that it refuses.</summary>
internal static class FrontMatterBinder
{
    /// <summary>Each try reads all the entries, so their number needs a bound.</summary>
    private const int MostMisfits = 32, MostSuspects = 64;

    public static T? Bind<T>(MarkdownTree tree, JsonTypeInfo<T> type, List<MarkdownDiagnostic> problems)
    {
        var values = tree.FrontMatter.Where(entry => entry.Value is not Nodes).ToDictionary();
        var entries = FrontMatterCoercion.FitEntries(values, type).ToList();
        while (true)
        {
            var attempt = TryRead(entries, type);
            if (attempt.Fault is null) return (T?)attempt.Value;

            var misfit = attempt.Fault is JsonException ? attempt.Misfit : FindThrowing(entries, type);
            if (misfit < 0 || problems.Count == MostMisfits)
            {
                var message = $"The front matter cannot be read as {type.Type.Name}.{(misfit < 0 ? Missing(type, entries) : "")}";
                problems.Add(new(DiagnosticCodes.BadFrontMatter, DiagnosticSeverity.Error, new(1, 1), message));
                return default;
            }
            problems.Add(Misfit(tree, entries[misfit].Key, type.Type));
            entries.RemoveAt(misfit);
        }
    }

    private static Attempt TryRead(Entries entries, JsonTypeInfo type)
    {
        var json = Write(entries, out var ends);
        try
        {
            var value = JsonSerializer.Deserialize(json.WrittenSpan, type);
            FrontMatterDefaults.Restore(value, new Dictionary<string, object?>(entries), type.Options);
            return new(value, null, -1);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            return new(null, fault, ends.FindIndex(end => (fault as JsonException)?.BytePositionInLine <= end));
        }
    }

    /// <summary>
    /// A type that cannot be made, such as an interface, and the app's own setters and converters throw with no position. The entry to
    /// blame is one that throws on its own, or else one without which the rest is read.
    /// </summary>
    private static int FindThrowing(Entries entries, JsonTypeInfo type)
    {
        var suspects = Enumerable.Range(0, entries.Count)
            .Where(index => type.Kind != JsonTypeInfoKind.Object || type.Properties.Any(property => property.Name == entries[index].Key))
            .Take(MostSuspects)
            .ToList();
        var found = Throws([]) ? -1 : suspects.FindIndex(index => Throws([entries[index]]));
        if (found < 0) found = suspects.FindIndex(index => TryRead([.. entries[..index], .. entries[(index + 1)..]], type).Fault is null);
        return found < 0 ? -1 : suspects[found];

        bool Throws(Entries some) => TryRead(some, type).Fault is not (null or JsonException);
    }

    /// <summary>Writes one line, so that an error's place in the line tells its entry.</summary>
    private static ArrayBufferWriter<byte> Write(Entries entries, out List<long> ends)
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

    private static string Missing(JsonTypeInfo type, Entries entries) => string.Concat(type.Properties
        .Where(property => property.IsRequired && !entries.Exists(entry => entry.Key == property.Name))
        .Select(property => $" It needs '{property.Name}'."));

    private static MarkdownDiagnostic Misfit(MarkdownTree tree, string name, Type type) => new(
        DiagnosticCodes.BadFrontMatter,
        DiagnosticSeverity.Warning,
        tree.GetKeyPosition(key => FrontMatterCoercion.Loosely(key) == FrontMatterCoercion.Loosely(name)),
        $"The front matter's {Notice.Quote(name)} does not fit {type.Name}, and is left out.");

    /// <summary>The value, or else the exception and the index of the entry at which the serializer stopped, if it says.</summary>
    private sealed record Attempt(object? Value, Exception? Fault, int Misfit);
}
