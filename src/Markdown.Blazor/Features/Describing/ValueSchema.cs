using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using MarkdownBlazor.Binding;
#if NET9_0_OR_GREATER
using System.ComponentModel;
using System.Text.Json.Schema;
#endif

namespace MarkdownBlazor.Features.Describing;

/// <summary>The JSON Schema of an attribute's value.</summary>
internal static class ValueSchema
{
    /// <summary>Whether any text converts to the parameter's type.</summary>
    public static bool IsReadable(ParameterSchema parameter, JsonSerializerContext? json) =>
        !parameter.IsJson || (json?.GetTypeInfo(parameter.Type) ?? json?.GetTypeInfo(parameter.ItemType ?? parameter.Type)) is not null;

    /// <param name="attribute">The attribute to describe.</param>
    /// <param name="json">The app's types.</param>
    /// <param name="pointer">Where the result is put in its document, which the references of a recursive type start from.</param>
    public static JsonObject Of(PartDescription attribute, JsonSerializerContext? json, string pointer)
    {
        if (attribute.Typed is not { } parameter) return Text(attribute.IsAddress ? "uri-reference" : null);
        if (parameter.IsJson && json?.GetTypeInfo(parameter.Type) is { } whole) return Export(whole, pointer);
        if (parameter.ItemType is not { } item) return Scalar(parameter.Type);
        return new()
        {
            ["type"] = "array",
            ["items"] = parameter.IsJson ? Export(json!.GetTypeInfo(item)!, pointer + "/items") : Scalar(item),
        };
    }

    private static JsonObject Scalar(Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type.IsEnum)
        {
            var choice = new JsonObject
            {
                ["type"] = "string",
                ["enum"] = new JsonArray([.. Enum.GetNames(type).Select(name => (JsonNode)name)]),
            };
            if (!type.IsDefined(typeof(FlagsAttribute), inherit: false)) return choice;
            var name = $"({string.Join('|', Enum.GetNames(type))})";
            return new() { ["type"] = "string", ["pattern"] = $"^{name}(, ?{name})*$" };
        }

        return Type.GetTypeCode(type) switch
        {
            TypeCode.Boolean => new() { ["type"] = "boolean" },
            TypeCode.Char => new() { ["type"] = "string", ["minLength"] = 1, ["maxLength"] = 1 },
            TypeCode.SByte or TypeCode.Int16 or TypeCode.Int32 or TypeCode.Int64 => new() { ["type"] = "integer" },
            TypeCode.Byte or TypeCode.UInt16 or TypeCode.UInt32 or TypeCode.UInt64 => new() { ["type"] = "integer", ["minimum"] = 0 },
            TypeCode.Single or TypeCode.Double or TypeCode.Decimal => new() { ["type"] = "number" },
            _ when type == typeof(DateTime) || type == typeof(DateTimeOffset) => Text("date-time"),
            _ when type == typeof(DateOnly) => Text("date"),
            _ when type == typeof(Guid) => Text("uuid"),
            _ when type == typeof(Uri) => Text("uri-reference"),
            _ when type == typeof(string) || type == typeof(object) => Text(null),

            // JSON Schema's "time" and "duration" are other notations than .NET's, so words have to do.
            _ => new() { ["type"] = "string", ["description"] = $"Takes {ScalarParser.Describe(type)}." },
        };
    }

    private static JsonObject Text(string? format) =>
        format is null ? new() { ["type"] = "string" } : new() { ["type"] = "string", ["format"] = format };

#if NET9_0_OR_GREATER
    private static JsonObject Export(JsonTypeInfo type, string pointer) => type.GetJsonSchemaAsNode(new()
    {
        TreatNullObliviousAsNonNullable = true,
        TransformSchemaNode = (context, node) =>
        {
            if (node is not JsonObject schema) return node;
            if (schema["$ref"]?.GetValue<string>() is ['#', .. var path]) schema["$ref"] = pointer + path;
            if (context.PropertyInfo?.AttributeProvider?.GetCustomAttributes(typeof(DescriptionAttribute), inherit: true)
                is [DescriptionAttribute first, ..])
            {
                schema["description"] = first.Description;
            }
            return schema;
        },
    }) as JsonObject ?? [];
#else
    // .NET 8 has no schema exporter.
    private static JsonObject Export(JsonTypeInfo type, string _) =>
        new() { ["type"] = type.Kind == JsonTypeInfoKind.Enumerable ? "array" : "object" };
#endif
}
