using System.Globalization;
using System.Text.Json;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Writing.Json;

/// <summary>
/// Front matter as JSON. Dates and numbers that are not finite are strings in <c>values</c>, which keeps that plain for
/// other programs. <c>types</c> has the same shape, and names the type of each such string.
/// <c>spellings</c> likewise has the text of each value that was typed in an unusual way.
/// </summary>
internal static class FrontMatterJson
{
    public static void Write(Utf8JsonWriter json, IReadOnlyDictionary<string, object?> values, FrontMatterFormat format)
    {
        json.WriteStartObject("frontMatter");
        json.WriteString("format", JsonName<FrontMatterFormat>.Of(format));
        json.WritePropertyName("values");
        WriteValue(json, values);
        WriteNotes(json, "types", NotesIn(values, TypeOf));
        WriteNotes(json, "spellings", NotesIn(values, FrontMatterSpelling.Find));
        json.WriteEndObject();
    }

    /// <summary>Returns false if the values are nested too deeply.</summary>
    public static bool TryRead(JsonElement json, int maxDepth, out IReadOnlyDictionary<string, object?>? map)
    {
        map = null;
        if (!Fits(json, maxDepth + 1)) return false;

        var values = ReadValue(json.Member("values"), ReadValue(json.Member("types"), null));
        KeepSpellings(values, ReadValue(json.Member("spellings"), null));
        map = values as IReadOnlyDictionary<string, object?>;
        return true;
    }

    public static void WriteValue(Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case IReadOnlyDictionary<string, object?> map:
                json.WriteStartObject();
                foreach (var (key, item) in map)
                {
                    json.WritePropertyName(key);
                    WriteValue(json, item);
                }
                json.WriteEndObject();
                break;
            case IReadOnlyList<object?> list:
                json.WriteStartArray();
                foreach (var item in list) WriteValue(json, item);
                json.WriteEndArray();
                break;
            case null: json.WriteNullValue(); break;
            case bool flag: json.WriteBooleanValue(flag); break;
            case long whole: json.WriteNumberValue(whole); break;
            case decimal exact: json.WriteNumberValue(exact); break;
            case double real when double.IsFinite(real): json.WriteRawValue(FrontMatterValues.WriteReal(real)); break;
            default: json.WriteStringValue(FrontMatterDates.Write(value) ?? Convert.ToString(value, CultureInfo.InvariantCulture)); break;
        }
    }

    private static void WriteNotes(Utf8JsonWriter json, string name, object? notes)
    {
        if (notes is null) return;
        json.WritePropertyName(name);
        WriteValue(json, notes);
    }

    private static string? TypeOf(object? scalar) => scalar switch
    {
        DateOnly or DateTime or DateTimeOffset => "date",
        TimeOnly => "time",
        double real when !double.IsFinite(real) => "number",
        _ => null,
    };

    /// <summary>The notes on the scalars in a value, in its shape. Null if there are none.</summary>
    private static object? NotesIn(object? value, Func<object?, string?> noteOn)
    {
        if (EntriesOf(value) is not { } entries) return noteOn(value);
        Dictionary<string, object?>? notes = null;
        foreach (var (key, item) in entries)
        {
            if (NotesIn(item, noteOn) is not { } note) continue;
            notes ??= [];
            notes[key] = note;
        }
        return notes;
    }

    private static void KeepSpellings(object? value, object? spellings)
    {
        if (spellings is not IReadOnlyDictionary<string, object?> byKey)
        {
            FrontMatterSpelling.Keep(value, spellings as string);
            return;
        }
        foreach (var (key, item) in EntriesOf(value) ?? []) KeepSpellings(item, byKey.GetValueOrDefault(key));
    }

    private static IEnumerable<KeyValuePair<string, object?>>? EntriesOf(object? value) => value is IReadOnlyList<object?> list
        ? list.Select((item, index) => KeyValuePair.Create(KeyOf(index), item))
        : value as IReadOnlyDictionary<string, object?>;

    private static bool Fits(JsonElement json, int levels) => json.ValueKind switch
    {
        JsonValueKind.Object => levels > 0 && json.EnumerateObject().All(member => Fits(member.Value, levels - 1)),
        JsonValueKind.Array => levels > 0 && json.EnumerateArray().All(item => Fits(item, levels - 1)),
        _ => true,
    };

    private static object? ReadValue(JsonElement json, object? type)
    {
        var types = type as IReadOnlyDictionary<string, object?>;
        switch (json.ValueKind)
        {
            case JsonValueKind.Object:
                var map = new Dictionary<string, object?>();
                foreach (var member in json.EnumerateObject())
                    map[member.Name] = ReadValue(member.Value, types?.GetValueOrDefault(member.Name));
                return map.AsReadOnly();
            case JsonValueKind.Array:
                return json.EnumerateArray()
                    .Select((item, index) => ReadValue(item, types?.GetValueOrDefault(KeyOf(index))))
                    .ToList()
                    .AsReadOnly();
            case JsonValueKind.Number:
                return json.TryGetInt64(out var whole) ? whole : json.TryGetDouble(out var real) ? real : json.GetRawText();
            case JsonValueKind.String:
                return ReadTyped(json.GetString()!, type) ?? json.GetString();
            default:
                return json.ValueKind is JsonValueKind.True or JsonValueKind.False ? json.GetBoolean() : null;
        }
    }

    private static object? ReadTyped(string text, object? type) => type switch
    {
        "date" => FrontMatterDates.Read(text),
        "time" =>
            TimeOnly.TryParseExact(text, "HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture, DateTimeStyles.None, out var time) ? time : null,
        "number" => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var real) ? real : null,
        _ => null,
    };

    private static string KeyOf(int index) => index.ToString(CultureInfo.InvariantCulture);
}
