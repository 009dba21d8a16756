using System.Text.Json.Nodes;

namespace MarkdownBlazor.Tests.Features.Describing;

public sealed class ToJsonSchemaTests
{
    [Fact]
    public void A_call_is_one_of_the_components() => AssertJson(
        """
        {
          "$schema": "https://json-schema.org/draft/2020-12/schema",
          "description": "A call of a component in Markdown.",
          "anyOf": [{ "$ref": "#/$defs/panel" }],
          "$defs": {
            "panel": {
              "type": "object",
              "description": "A box.",
              "properties": {
                "name": { "const": "panel" },
                "form": { "const": "container" },
                "label": { "type": "string", "contentMediaType": "text/markdown" },
                "attributes": { "type": "object", "properties": { "kind": { "type": "string" } }, "required": ["kind"], "additionalProperties": false },
                "fragments": { "type": "object", "properties": { "Footer": { "type": "string", "contentMediaType": "text/markdown" } }, "additionalProperties": false },
                "children": { "type": "string", "contentMediaType": "text/markdown" }
              },
              "required": ["name", "form", "attributes", "children"],
              "additionalProperties": false
            }
          }
        }
        """,
        JsonNode.Parse(new ComponentMap()
            .Add<Panel>("panel", panel =>
                panel.LabelTo("Title").Rename("kind", "Tone").Require("kind").RequireForm(CallForm.Container).Description = "A box.")
            .ToJsonSchema()));

    [Theory]
    [InlineData(typeof(bool), """{ "type": "boolean" }""")]
    [InlineData(typeof(uint?), """{ "type": "integer", "minimum": 0 }""")]
    [InlineData(typeof(decimal), """{ "type": "number" }""")]
    [InlineData(typeof(DateOnly), """{ "type": "string", "format": "date" }""")]
    [InlineData(typeof(TimeOnly), """{ "type": "string", "description": "Takes a time such as 14:30." }""")]
    [InlineData(typeof(Sides), """{ "type": "string", "pattern": "^(Top|Bottom)(, ?(Top|Bottom))*$" }""")]
    [InlineData(typeof(List<DialSize>), """{ "type": "array", "items": { "type": "string", "enum": ["Small", "ExtraLarge"] } }""")]
    public void A_value_has_the_schema_of_its_type(Type type, string expected) =>
        AssertJson(expected, AttributesOf(new ComponentMap().Add("x", typeof(Needs<>).MakeGenericType(type)))["properties"]!["Value"]);

    [Fact]
    public void Descriptions_are_kept_and_parameters_for_code_are_not() => AssertJson(
        """
        {
          "Value": { "type": "integer", "description": "From 0 to 100." },
          "Size": { "type": "string", "enum": ["Small", "ExtraLarge"] },
          "Href": { "type": "string", "format": "uri-reference" }
        }
        """,
        AttributesOf(new ComponentMap().Add<Dial>("x"))["properties"]);

    [Fact]
    public void Unmatched_attributes_are_open_unless_they_are_listed()
    {
        AssertJson(
            """{ "type": "object", "properties": {}, "additionalProperties": { "type": "string" } }""",
            AttributesOf(new ComponentMap().Add<Open>("x")));
        AssertJson(
            """{ "type": "object", "properties": { "title": { "type": "string" } }, "additionalProperties": false }""",
            AttributesOf(new ComponentMap().Add<Open>("x", open => open.AllowOnly("title"))));
    }

    [Fact]
    public void An_object_is_described_by_the_json_context_and_its_references_resolve()
    {
        var map = new ComponentMap { JsonContext = DescribedJson.Default }.Add<Dial>("x");
        var data = AttributesOf(map)["properties"]!["Data"]!;
        var reference = data["properties"]!["Left"]!["properties"]!["Left"]!["$ref"]!.ToString();

        Assert.Equal("What it is called.", data["properties"]!["Name"]!["description"]!.ToString());
        AssertJson(
            data["properties"]!["Left"]!.ToJsonString(),
            reference.Split('/').Skip(1).Aggregate(data.Root, (node, key) => node[key]!));
    }

    [Fact]
    public void No_call_fits_an_empty_map() => AssertJson("{}", JsonNode.Parse(new ComponentMap().ToJsonSchema())!["not"]);

    private static JsonNode AttributesOf(ComponentMap map) =>
        JsonNode.Parse(map.ToJsonSchema())!["$defs"]!["x"]!["properties"]!["attributes"]!;

    private static void AssertJson(string expected, JsonNode? actual) =>
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(expected), actual), actual?.ToJsonString());
}
