using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace MarkdownBlazor.Binding;

/// <summary>Turns an attribute's text into a parameter's value.</summary>
internal static class ValueConverter
{
    private static readonly Type[] ListShapes =
        [
            typeof(List<>), typeof(IList<>), typeof(ICollection<>), typeof(IEnumerable<>), typeof(IReadOnlyList<>),
            typeof(IReadOnlyCollection<>),
        ];

    public static Type? ItemTypeOf(Type type) => type.IsSZArray ? type.GetElementType()
        : type.IsGenericType && ListShapes.Contains(type.GetGenericTypeDefinition()) ? type.GenericTypeArguments[0] : null;

    public static bool TryConvert(string text, ParameterSchema parameter, JsonSerializerContext? json, out object? value)
    {
        value = parameter.Type == typeof(string) ? null : TypedValues.Find(text, parameter);
        if (value is not null) return true;

        value = text;
        if (parameter.IsText) return true;
        text = text.Trim();
        if (TryRead(text, parameter, json, out value)) return true;

        // The policy has seen an address in one reading only.
        var literal = Unwrap(text);
        return literal != text && parameter.Address is null && TryRead(literal, parameter, json, out value);
    }

    /// <summary>A value without the habits from Razor and MDX: <c>Count="@3"</c> and <c>count={3}</c>.</summary>
    public static string Unwrap(string text) => text switch
    {
        ['@', _, ..] => text[1..],
        ['{', _, .., '}'] => text[1..^1].Trim(),
        _ => text,
    };

    /// <summary>What would have been right, for a diagnostic.</summary>
    public static string Expected(ParameterSchema parameter, JsonSerializerContext? json) =>
        parameter.ItemType is { } item && ScalarParser.Describe(item) is { } each
        ? $"a list, as JSON or with commas, where each item is {each}"
        : ScalarParser.Describe(parameter.Type) ?? (json?.GetTypeInfo(parameter.ItemType ?? parameter.Type) is null
            ? $"a {(parameter.ItemType ?? parameter.Type).Name}, which the app has not added to its ComponentMap.JsonContext"
            : $"JSON for {(parameter.ItemType is null ? "a" : "a list of")} {(parameter.ItemType ?? parameter.Type).Name}");

    /// <summary>The items of a JSON array or of a list with commas; null for broken JSON. A JSON null is the empty string.</summary>
    public static List<string>? SplitList(string text)
    {
        if (!text.TrimStart().StartsWith('['))
            return [.. text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)];
        try
        {
            using var document = JsonDocument.Parse(text, new() { AllowTrailingCommas = true });
            return [.. document.RootElement.EnumerateArray().Select(item => item.ValueKind switch
            {
                JsonValueKind.String => item.GetString()!,
                JsonValueKind.Null => "",
                _ => item.GetRawText(),
            })];
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    private static bool TryRead(string text, ParameterSchema parameter, JsonSerializerContext? json, out object? value) =>
        parameter.ItemType is { } item
            && json?.GetTypeInfo(parameter.Type) is var whole
            && (whole is null || ScalarParser.Describe(item) is not null)
            ? TryReadList(text, parameter.Type, item, json, out value)
            : TryReadOne(text, parameter.Property.PropertyType, json, out value);

    private static bool TryReadOne(string text, Type declared, JsonSerializerContext? json, out object? value)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        value = null;
        if (type != declared && (text == "null" || (text.Length == 0 && type != typeof(bool)))) return true;
        if (ScalarParser.TryParse(text, type, out value)) return true;
        if (text is not ['{' or '[', ..] || json?.GetTypeInfo(type) is not { } info) return false;
        try
        {
            value = JsonSerializer.Deserialize(text, info);
            return true;
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // The app's converters and setters may throw anything for an author's bad value.
            return false;
        }
    }

    [UnconditionalSuppressMessage(
        "AOT", "IL3050", Justification = "The list's type is that of a parameter, so the code for its array exists.")]
    [UnconditionalSuppressMessage(
        "Trimming", "IL2067", Justification = "The type is a List<T>, whose constructor this library keeps in use.")]
    private static bool TryReadList(string text, Type listType, Type itemType, JsonSerializerContext? json, out object? value)
    {
        value = null;
        if (SplitList(text) is not { } items) return false;
        var list = listType.IsArray || listType.IsInterface
            ? Array.CreateInstance(itemType, items.Count)
            : (IList)Activator.CreateInstance(listType)!;
        for (var i = 0; i < items.Count; i++)
        {
            if (!TryReadOne(items[i], itemType, json, out var item)) return false;
            if (list is Array array) array.SetValue(item, i);
            else list.Add(item);
        }
        value = list;
        return true;
    }
}
