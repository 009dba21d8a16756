using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace MarkdownBlazor.Features.Describing;

/// <summary>The JSON Schema of a component call.</summary>
internal static class CallSchema
{
    // A model reads the result, and reads "é" better than "\u00E9".
    private static readonly JsonSerializerOptions Readable =
        new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Write(ComponentMap components)
    {
        var (choices, definitions) = (new JsonArray(), new JsonObject());
        foreach (var registration in components.Calls)
        {
            var pointer = "#/$defs/" + Uri.EscapeDataString(registration.Name);
            choices.Add((JsonNode)new JsonObject { ["$ref"] = pointer });
            definitions[registration.Name] = DescribeCall(new(registration, components.JsonContext), components.JsonContext, pointer);
        }

        var schema = new JsonObject
        {
            ["$schema"] = "https://json-schema.org/draft/2020-12/schema",
            ["description"] = "A call of a component in Markdown.",
        };

        // An empty "anyOf" is not a valid schema.
        if (choices.Count == 0) schema["not"] = new JsonObject();
        else (schema["anyOf"], schema["$defs"]) = (choices, definitions);
        return schema.ToJsonString(Readable).ReplaceLineEndings("\n");
    }

    private static JsonObject DescribeCall(ComponentDescription component, JsonSerializerContext? json, string pointer)
    {
        List<Property> parts = [new("name", new() { ["const"] = component.Name }, IsRequired: true)];
        if (component.RequiredForm is { } form)
            parts.Add(new("form", new() { ["const"] = form.ToString().ToLowerInvariant() }, IsRequired: true));
        if (component.Label is { } label) parts.Add(Markdown(label) with { Name = "label" });

        var attributes = component.Attributes.ConvertAll(attribute =>
            Describe(
                attribute,
                ValueSchema.Of(attribute, json, $"{pointer}/properties/attributes/properties/{Uri.EscapeDataString(attribute.Name)}")));
        if (attributes.Count > 0 || component.TakesOtherAttributes)
            parts.Add(ObjectOf("attributes", attributes, component.TakesOtherAttributes));
        if (component.Fragments.Count > 0) parts.Add(ObjectOf("fragments", component.Fragments.ConvertAll(Markdown), isOpen: false));
        if (component.Children is { } children) parts.Add(Markdown(children) with { Name = "children" });

        return WithSummary(ObjectOf(component.Name, parts, isOpen: false).Schema, component.Summary);
    }

    private static Property Markdown(PartDescription part) =>
        Describe(part, new() { ["type"] = "string", ["contentMediaType"] = "text/markdown" });

    private static Property Describe(PartDescription part, JsonObject schema) =>
        new(part.Name, WithSummary(schema, part.Summary), part.IsRequired);

    private static JsonObject WithSummary(JsonObject schema, string? summary)
    {
        if (summary is not null) schema["description"] = $"{summary} {schema["description"]}".TrimEnd();
        return schema;
    }

    private static Property ObjectOf(string name, List<Property> members, bool isOpen)
    {
        var schema = new JsonObject
        {
            ["type"] = "object",
            ["properties"] = new JsonObject(members.Select(member => KeyValuePair.Create(member.Name, (JsonNode?)member.Schema))),
        };
        var required = new JsonArray([.. members.Where(member => member.IsRequired).Select(member => (JsonNode)member.Name)]);
        if (required.Count > 0) schema["required"] = required;
        schema["additionalProperties"] = isOpen ? new JsonObject { ["type"] = "string" } : false;
        return new(name, schema, required.Count > 0);
    }

    private sealed record Property(string Name, JsonObject Schema, bool IsRequired);
}
