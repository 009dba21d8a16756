using System.ComponentModel;
using System.Globalization;
using System.Reflection;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using MarkdownBlazor.Binding;

namespace MarkdownBlazor.Features.Describing;

/// <summary>Makes up a call of a component, with its required attributes and all the places for content.</summary>
internal static class CallExample
{
    private const string Placeholder = "…";

    /// <summary>Tried in turn, so that one list serves the built-in types and many of an app's own.</summary>
    private static readonly string[] CommonValues = ["true", "1", "2031-05-06", "14:30", "01234567-89ab-cdef-0123-456789abcdef"];

    /// <param name="component">The component to call.</param>
    /// <param name="json">The app's types.</param>
    /// <param name="isValid">False if no value was found for an attribute, or if the registration rejects the call.</param>
    public static ComponentNode For(ComponentDescription component, JsonSerializerContext? json, out bool isValid)
    {
        var values = component.Attributes.Where(attribute => attribute.IsRequired)
            .Select(attribute => (attribute.Name, Value: ValueFor(attribute, json)))
            .ToList();

        // A model copies the example, so it shows how an attribute is written even where none is required.
        if (values.Count == 0)
        {
            values.AddRange(component.Attributes.Select(attribute => (attribute.Name, Value: ValueFor(attribute, json)))
                .Where(given => given.Value is not null)
                .Take(1));
        }

        var form = component.RequiredForm
            ?? (component.Label is null ? CallForm.Tag
                : component.Children is null && component.Fragments.Count == 0 ? CallForm.Leaf
                : CallForm.Container);
        var call = new ComponentNode(component.Name, form)
        {
            Attributes = [.. values.Select(given => new NodeAttribute(given.Name, given.Value ?? Placeholder))],
            Children = ContentOf(component),
        };
        isValid = values.TrueForAll(given => given.Value is not null) && component.Accepts(call);
        return call;

        Nodes ContentOf(ComponentDescription component)
        {
            if (form is CallForm.Text or CallForm.Leaf)
            {
                return component.Label is not null ? [new TextNode("Label")]
                    : component.Children is not null ? [new TextNode("Content")]
                    : [];
            }
            var content = new List<MarkdownNode>();
            if (component.Label is not null) content.Add(Paragraph("Label") with { Construct = Construct.Label });
            content.AddRange(component.Fragments.Select(fragment =>
                new FragmentNode(fragment.Name) { Children = [Paragraph(fragment.Name + " content")] }));
            if (component.Children is not null) content.Add(Paragraph("Content"));
            return [.. content];
        }
    }

    private static ElementNode Paragraph(string text) => new("p", new TextNode(text));

    private static string? ValueFor(PartDescription attribute, JsonSerializerContext? json)
    {
        var preferred = attribute.Parameter?.Property.GetCustomAttribute<DefaultValueAttribute>()?.Value is { } value
            ? Convert.ToString(value, CultureInfo.InvariantCulture)
            : null;
        if (attribute.Typed is not { } parameter) return preferred ?? (attribute.IsAddress ? "/path" : "text");

        var fromSchema = Sample(ValueSchema.Of(attribute, json, "#"));
        return CommonValues.Prepend(fromSchema is JsonValue ? fromSchema.ToString() : fromSchema?.ToJsonString()).Prepend(preferred)
            .FirstOrDefault(text => text is not null && ValueConverter.TryConvert(text, parameter, json, out _));
    }

    private static JsonNode? Sample(JsonNode? node)
    {
        if (node is not JsonObject schema) return null;
        if (schema["enum"] is JsonArray { Count: > 0 } choices) return choices[0]?.DeepClone();
        if (schema["pattern"] is { } flags && schema["type"] is JsonValue) return flags.ToString().TrimStart('^', '(').Split('|', ')')[0];
        return (schema["type"] is JsonArray types ? types[0] : schema["type"])?.ToString() switch
        {
            "boolean" => true,
            "integer" or "number" => 1,
            "array" => Sample(schema["items"]) is { } item ? new JsonArray(item) : new JsonArray(),
            "object" =>
                new JsonObject((schema["required"] as JsonArray ?? []).Select(name =>
                    KeyValuePair.Create(name!.ToString(), Sample(schema["properties"]?[name.ToString()])))),
            "string" => schema["format"]?.ToString() switch
            {
                "date" => "2031-05-06",
                "date-time" => "2031-05-06T14:30:00Z",
                "uuid" => CommonValues[^1],
                "uri" or "uri-reference" => "/path",
                _ => schema["maxLength"] is null ? "text" : "x",
            },
            _ => null,
        };
    }
}
