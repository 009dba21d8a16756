using System.Globalization;
using System.Text.Json;
using MarkdownBlazor.Features.FrontMatter;

namespace MarkdownBlazor.Writing.Json;

/// <summary>
/// Front matter as JSON. Dates and numbers that are not finite are strings in <c>values</c>, which keeps that plain for
/// other programs. <c>types</c> has the same shape, and names the type of each such string.
/// </summary>
internal static class FrontMatterJson
{
    public static void Write(Utf8JsonWriter json, IReadOnlyDictionary<string, object?> values, FrontMatterFormat format)
    {
        json.WriteStartObject("frontMatter");
        json.WriteString("format", JsonName<FrontMatterFormat>.Of(format));
        json.WritePropertyName("values");
        WriteValue(json, values);
        if (TypesIn(values) is { } types)
        {
            json.WritePropertyName("types");
            WriteValue(json, types);
        }
        json.WriteEndObject();
    }

    public static IReadOnlyDictionary<string, object?>? Read(JsonElement json, int maxDepth) =>
        ReadValue(json.Member("values"), ReadValue(json.Member("types"), null, maxDepth), maxDepth) as IReadOnlyDictionary<string, object?>;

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
            case double real when double.IsFinite(real): json.WriteRawValue(FrontMatterValues.WriteReal(real)); break;
            default: json.WriteStringValue(FrontMatterDates.Write(value) ?? Convert.ToString(value, CultureInfo.InvariantCulture)); break;
        }
    }

    private static object? TypesIn(object? value) => value switch
    {
        DateOnly or DateTime or DateTimeOffset => "date",
        TimeOnly => "time",
        double real when !double.IsFinite(real) => "number",
        IReadOnlyDictionary<string, object?> map => TypesIn(map.Select(entry => (entry.Key, entry.Value))),
        IReadOnlyList<object?> list => TypesIn(list.Select((item, index) => (KeyOf(index), item))),
        _ => null,
    };

    private static Dictionary<string, object?>? TypesIn(IEnumerable<(string Key, object? Value)> entries)
    {
        Dictionary<string, object?>? types = null;
        foreach (var (key, value) in entries)
        {
            if (TypesIn(value) is { } type) (types ??= [])[key] = type;
        }
        return types;
    }

    private static object? ReadValue(JsonElement json, object? type, int levelsLeft)
    {
        if (json.ValueKind is JsonValueKind.Object or JsonValueKind.Array && levelsLeft == 0) throw FrontMatterException.TooDeep(0);
        var types = type as IReadOnlyDictionary<string, object?>;
        switch (json.ValueKind)
        {
            case JsonValueKind.Object:
                var map = new Dictionary<string, object?>();
                foreach (var member in json.EnumerateObject())
                    map[member.Name] = ReadValue(member.Value, types?.GetValueOrDefault(member.Name), levelsLeft - 1);
                return map.AsReadOnly();
            case JsonValueKind.Array:
                return json.EnumerateArray()
                    .Select((item, index) => ReadValue(item, types?.GetValueOrDefault(KeyOf(index)), levelsLeft - 1))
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
