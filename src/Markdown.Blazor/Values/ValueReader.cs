using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Values;

/// <summary>Reduces the app's values to null, a string, a boolean, an <see cref="IFormattable"/> or a <see cref="Compound"/>.</summary>
/// <param name="json">The app's types.</param>
/// <param name="maxLength">The most characters that one value may give.</param>
internal sealed class ValueReader(JsonSerializerContext? json, int maxLength)
{
    public int MaxLength => maxLength;

    /// <summary>The app's getters and converters run here, so it may throw anything.</summary>
    public object? Read(object? value, Type? declared = null) => value switch
    {
        null or string or bool or Compound => value,
        char character => character.ToString(),
        Uri address => address.OriginalString,
        MarkupString markup => markup.Value,
        JsonElement element => ReadJson(element, value),
        JsonDocument document => Read(document.RootElement),
        JsonValue scalar => ReadJsonText(scalar.ToJsonString()),
        IFormattable => value,
        IEnumerable => new Compound(value, declared is { IsGenericType: true } ? declared : value.GetType(), this),
        _ => ReadObject(value, declared),
    };

    /// <summary>The metadata of a type, or null where the app has none for it.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "The app's own switch allows it, and a JsonContext comes first.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "The switch is off where code cannot be generated.")]
    public JsonTypeInfo? InfoOf(Type type) =>
        json?.GetTypeInfo(type) ?? (JsonSerializer.IsReflectionEnabledByDefault ? JsonSerializerOptions.Default.GetTypeInfo(type) : null);

    private static object ReadNumber(JsonElement number)
    {
        if (number.TryGetInt64(out var whole)) return whole;

        // A decimal keeps the digits as they were written, but takes a tiny number for zero.
        if (number.TryGetDecimal(out var exact) && exact != 0) return exact;
        return number.GetDouble();
    }

    private object? ReadJsonText(string text)
    {
        using var document = JsonDocument.Parse(text);
        return Read(document.RootElement.Clone());
    }

    private object? ReadJson(JsonElement element, object box) => element.ValueKind switch
    {
        JsonValueKind.String => element.GetString(),
        JsonValueKind.Number => ReadNumber(element),
        JsonValueKind.True or JsonValueKind.False => element.GetBoolean(),
        JsonValueKind.Array or JsonValueKind.Object => new Compound(box, typeof(JsonElement), this),
        _ => null,
    };

    private object? ReadObject(object value, Type? declared)
    {
        var isDeclared = declared != typeof(object) && !value.GetType().IsValueType && declared?.IsInstanceOfType(value) == true;
        var info = isDeclared ? InfoOf(declared!) : null;
        if (info is null or { PolymorphismOptions: not null }) info = InfoOf(value.GetType());
        if (info is null)
            throw new UnreadableValueException($"is a {value.GetType().Name}, which is not in the app's ComponentMap.JsonContext");

        return info.Kind == JsonTypeInfoKind.Object
            ? new Compound(value, info.Type, this, info)
            : Read(JsonSerializer.SerializeToElement(value, info));
    }
}
