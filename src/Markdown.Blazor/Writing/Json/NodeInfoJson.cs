using System.Text.Json;

namespace MarkdownBlazor.Writing.Json;

/// <summary>The <c>info</c> member of an element, for the types that the tree itself defines.</summary>
internal static class NodeInfoJson
{
    public static bool IsOwn(NodeInfo info) => info is CodeInfo or ImageInfo or AdmonitionInfo or FootnoteInfo;

    public static bool IsOwnName(string name) => name is "code" or "image" or "admonition" or "footnote";

    public static void Write(Utf8JsonWriter json, NodeInfo info)
    {
        switch (info)
        {
            case CodeInfo code:
                Start(json, "code");
                json.WriteOptional("language", code.Language);
                json.WriteOptional("meta", code.Meta.Length > 0 ? code.Meta : null);
                json.WriteOptional("title", code.Title);
                json.WriteObjects("markedLines", code.MarkedLines, WriteRange);
                json.WriteObjects("values", code.Values, WritePair);
                break;
            case ImageInfo image:
                Start(json, "image");
                json.WriteObjects("pairs", image.Pairs, WritePair);
                json.WriteFlag("inRunningText", image.IsInRunningText);
                break;
            case AdmonitionInfo admonition:
                Start(json, "admonition");
                json.WriteString("name", admonition.Type);
                json.WriteFlag("ownTitle", admonition.HasOwnTitle);
                break;
            case FootnoteInfo footnote:
                Start(json, "footnote");
                json.WriteString("label", footnote.Label);
                break;
            default:
                return;
        }
        json.WriteEndObject();
    }

    public static NodeInfo? Read(JsonElement json) => json.Text("type") switch
    {
        "code" => new CodeInfo(json.Text("language"), json.Text("meta") ?? "")
        {
            Title = json.Text("title"),
            MarkedLines = [.. json.Items("markedLines").Select(range => new LineRange(range.Count("first"), range.Count("last")))],
            Values = ReadPairs(json, "values"),
        },
        "image" => new ImageInfo(ReadPairs(json, "pairs"), json.Flag("inRunningText")),
        "admonition" => new AdmonitionInfo(json.Text("name") ?? "note", json.Flag("ownTitle")),
        "footnote" => new FootnoteInfo(json.Text("label") ?? ""),
        _ => null,
    };

    private static void Start(Utf8JsonWriter json, string type)
    {
        json.WriteStartObject("info");
        json.WriteString("type", type);
    }

    private static void WriteRange(Utf8JsonWriter json, LineRange range)
    {
        json.WriteNumber("first", range.First);
        json.WriteNumber("last", range.Last);
    }

    private static void WritePair(Utf8JsonWriter json, KeyValuePair<string, string> pair)
    {
        json.WriteString("name", pair.Key);
        json.WriteString("value", pair.Value);
    }

    private static ImmutableArray<KeyValuePair<string, string>> ReadPairs(JsonElement json, string name) =>
        [.. json.Items(name).Select(pair => KeyValuePair.Create(pair.Text("name") ?? "", pair.Text("value") ?? ""))];
}
