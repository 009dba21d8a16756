using System.Text.Json;

namespace MarkdownBlazor.Writing.Json;

/// <summary>The members of a node beyond its name, construct, position and children. Default values are left out.</summary>
internal static class NodeHeadJson
{
    public static string TypeOf(ParentNode node) => node switch
    {
        ComponentNode => "component",
        DirectiveNode => "directive",
        FragmentNode => "fragment",
        SlotNode => "slot",
        DataNode => "data",
        _ => "element",
    };

    public static void Write(Utf8JsonWriter json, ParentNode node)
    {
        if (((node as ComponentNode)?.Form ?? (node as DirectiveNode)?.Form) is { } form)
            json.WriteString("form", JsonName<CallForm>.Of(form));
        json.WriteFlag("trusted", node is ElementNode { IsTrusted: true });
        json.WriteFlag("unfinished", node.IsUnfinished);
        json.WriteFlag("guard", node.IsGuard);
        if (!node.Attributes.IsEmpty) json.WriteObjects("attributes", node.Attributes, WriteAttribute);
        if (node is ElementNode { Info: { } info }) NodeInfoJson.Write(json, info);
    }

    /// <summary>Makes the node with its claims of trust as they are written. Returns null for an unknown type.</summary>
    public static ParentNode? Read(JsonElement json, string type, string name, Construct construct)
    {
        ParentNode? node = type switch
        {
            "element" => new ElementNode(name)
            {
                Construct = construct,
                Info = NodeInfoJson.Read(json.Member("info")),
                IsTrusted = json.Flag("trusted"),
            },
            "component" => new ComponentNode(name, JsonName<CallForm>.Read(json.Text("form"))),
            "directive" => new DirectiveNode(name, JsonName<CallForm>.Read(json.Text("form"))),
            "fragment" => new FragmentNode(name),
            "slot" => new SlotNode(name),
            "data" => DataNode.Named(name),
            _ => null,
        };
        return node is null ? null : node with
        {
            Construct = construct == Construct.None ? node.Construct : construct,
            IsUnfinished = json.Flag("unfinished"),
            IsGuard = node is DataNode ? node.IsGuard : json.Flag("guard"),
            Attributes = [.. json.Items("attributes").Select(ReadAttribute)],
        };
    }

    private static void WriteAttribute(Utf8JsonWriter json, NodeAttribute attribute)
    {
        json.WriteString("name", attribute.Name);
        json.WriteString("value", attribute.Value);
        json.WriteFlag("trusted", attribute.IsTrusted);
        json.WriteFlag("parameter", attribute.IsParameter);
        json.WriteFlag("listed", attribute.IsListed);
    }

    private static NodeAttribute ReadAttribute(JsonElement json) =>
        new(json.Text("name") ?? "", json.Text("value") ?? "")
        {
            IsTrusted = json.Flag("trusted"),
            IsParameter = json.Flag("parameter"),
            IsListed = json.Flag("listed"),
        };
}
