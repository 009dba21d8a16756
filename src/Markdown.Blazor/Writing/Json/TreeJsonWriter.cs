using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace MarkdownBlazor.Writing.Json;

/// <summary>Writes the stored format that docs/json.md describes. Members may be added; a member never changes its meaning.</summary>
internal static class TreeJsonWriter
{
    public const string FormatName = "markdown-blazor";
    public const int Version = 1;

    /// <summary>Keeps letters readable, and escapes what could end a <c>script</c> element around the JSON.</summary>
    private static readonly JavaScriptEncoder Encoder = JavaScriptEncoder.Create(UnicodeRanges.All);

    public static string Write(MarkdownTree tree, bool indented) => JsonText.Write(Encoder, indented, json =>
    {
        var infos = new PluginInfos(tree.Processor.CreateStorage());
        infos.Check(tree);

        json.WriteStartObject();
        json.WriteString("format", FormatName);
        json.WriteNumber("version", Version);
        if (tree.AuthoredFrontMatter.Count > 0) FrontMatterJson.Write(json, tree.AuthoredFrontMatter, tree.FrontMatterFormat);
        json.WriteObjects("outline", tree.Outline, WriteOutlineEntry);
        json.WriteObjects<MarkdownDiagnostic>("diagnostics", [.. tree.Diagnostics, .. infos.Diagnostics], WriteDiagnostic);
        WriteChildren(json, tree.Children, tree, infos);
        json.WriteEndObject();
    });

    private static void WriteChildren(Utf8JsonWriter json, Nodes nodes, MarkdownTree tree, PluginInfos infos)
    {
        json.WriteStartArray("children");
        foreach (var node in nodes)
        {
            json.WriteStartObject();
            if (node is TextNode text)
            {
                json.WriteString("type", "text");
                json.WriteString("value", text.Value);
            }
            else if (node is ParentNode head)
            {
                json.WriteString("type", NodeHeadJson.TypeOf(head));
                json.WriteString("name", head.Name);
                if (head.Construct != Construct.None) json.WriteString("construct", JsonName<Construct>.Of(head.Construct));
                NodeHeadJson.Write(json, head);
                if (head is ElementNode { Info: { } info }) infos.Write(json, info);
            }
            WritePosition(json, tree.GetPosition(node.Span), node.Span.Length);
            if (node is ParentNode { Children.IsEmpty: false } parent) WriteChildren(json, parent.Children, tree, infos);
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }

    private static void WriteOutlineEntry(Utf8JsonWriter json, OutlineEntry entry)
    {
        json.WriteNumber("level", entry.Level);
        json.WriteString("text", entry.Text);
        json.WriteOptional("id", entry.Id);
        WritePosition(json, entry.Position);
    }

    private static void WriteDiagnostic(Utf8JsonWriter json, MarkdownDiagnostic diagnostic)
    {
        json.WriteString("code", diagnostic.Code);
        json.WriteString("severity", JsonName<DiagnosticSeverity>.Of(diagnostic.Severity));
        json.WriteString("message", diagnostic.Message);
        WritePosition(json, diagnostic.Position);
    }

    private static void WritePosition(Utf8JsonWriter json, SourcePosition position, int length = 0)
    {
        if (position == default) return;
        json.WriteStartObject("position");
        json.WriteNumber("line", position.Line);
        json.WriteNumber("column", position.Column);
        if (length > 0) json.WriteNumber("length", length);
        json.WriteEndObject();
    }
}
