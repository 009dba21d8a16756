using System.Text.Encodings.Web;
using System.Text.Json;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Writing.Json;

/// <summary>
/// Carries nodes that have passed the policy to an island, where a parameter has little room. Text is a string, and any
/// other node is <c>[name, construct, {the rest, if any}, …children]</c>. It keeps claims of trust and has no version,
/// so it is neither for strangers' input nor for storage.
/// </summary>
internal static class NodeJson
{
    // Blazor escapes the parameter again on its way into the page.
    public static string Write(Nodes nodes) => JsonText.Write(JavaScriptEncoder.UnsafeRelaxedJsonEscaping, indented: false, json =>
    {
        json.WriteStartArray();
        foreach (var node in nodes) Write(json, FoldNode.Expand(node));
        json.WriteEndArray();
    });

    public static Nodes Read(string json)
    {
        using var document = JsonText.Parse(json);
        return [.. document.RootElement.EnumerateArray().Select(Read)];
    }

    private static void Write(Utf8JsonWriter json, MarkdownNode node)
    {
        if (node is TextNode text) json.WriteStringValue(text.Value);
        if (node is not ParentNode parent) return;
        json.WriteStartArray();
        json.WriteStringValue(parent.Name);
        json.WriteNumberValue((int)parent.Construct);
        if (parent is not ElementNode { Attributes.IsEmpty: true, Info: null, IsTrusted: false, IsUnfinished: false })
        {
            json.WriteStartObject();
            json.WriteOptional("type", parent is ElementNode ? null : NodeHeadJson.TypeOf(parent));
            NodeHeadJson.Write(json, parent);
            json.WriteEndObject();
        }
        foreach (var child in parent.Children) Write(json, child);
        json.WriteEndArray();
    }

    private static MarkdownNode Read(JsonElement json)
    {
        if (json.ValueKind == JsonValueKind.String) return new TextNode(json.GetString()!);
        var head = json.GetArrayLength() > 2 && json[2] is { ValueKind: JsonValueKind.Object } rest ? rest : default;
        var node = NodeHeadJson.Read(head, head.Text("type") ?? "element", json[0].GetString()!, (Construct)json[1].GetInt32())
            ?? throw new JsonException("The nodes were not written by this release.");
        node.Adopt([.. json.EnumerateArray().Skip(head.ValueKind == JsonValueKind.Object ? 3 : 2).Select(Read)]);
        return node;
    }
}
