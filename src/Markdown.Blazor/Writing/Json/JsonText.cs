using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace MarkdownBlazor.Writing.Json;

/// <summary>Small steps that the readers and writers of JSON share. A member of the wrong type counts as missing.</summary>
internal static class JsonText
{
    /// <summary>Two levels for each node of the deepest tree that the policy lets through, and some to spare.</summary>
    public const int MaxDepth = 1024;

    public static string Write(JavaScriptEncoder encoder, bool indented, Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, new() { Encoder = encoder, Indented = indented, MaxDepth = MaxDepth })) write(json);
        var text = Encoding.UTF8.GetString(buffer.WrittenSpan);

        // Line ends inside strings are escaped, so these are the writer's own, which follow the platform.
        return indented ? text.Replace("\r\n", "\n", StringComparison.Ordinal) : text;
    }

    public static JsonDocument Parse(string json) =>
        JsonDocument.Parse(Encoding.UTF8.GetBytes(json.TrimStart('\uFEFF')), new() { MaxDepth = MaxDepth });

    public static void WriteFlag(this Utf8JsonWriter json, string name, bool value)
    {
        if (value) json.WriteBoolean(name, true);
    }

    public static void WriteOptional(this Utf8JsonWriter json, string name, string? value)
    {
        if (value is not null) json.WriteString(name, value);
    }

    /// <summary>Writes a list of objects, or nothing if it is empty.</summary>
    public static void WriteObjects<T>(
        this Utf8JsonWriter json, string name, IReadOnlyCollection<T> items, Action<Utf8JsonWriter, T> writeMembers)
    {
        if (items.Count == 0) return;
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(json, item);
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }

    public static JsonElement Member(this JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.Object && json.TryGetProperty(name, out var value) ? value : default;

    public static string? Text(this JsonElement json, string name) =>
        json.Member(name) is { ValueKind: JsonValueKind.String } value ? value.GetString() : null;

    public static bool Flag(this JsonElement json, string name) => json.Member(name).ValueKind == JsonValueKind.True;

    /// <summary>A whole number that is not negative, or 0.</summary>
    public static int Count(this JsonElement json, string name) =>
        json.Member(name) is { ValueKind: JsonValueKind.Number } value && value.TryGetInt32(out var number) ? Math.Max(number, 0) : 0;

    public static IEnumerable<JsonElement> Items(this JsonElement json, string name) =>
        json.Member(name) is { ValueKind: JsonValueKind.Array } list ? list.EnumerateArray() : [];
}
