using System.Text.Json;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Writing.Json;

/// <summary>Writes and reads the plugins' own types of info in one document, and reports each type of which one is lost.</summary>
internal sealed class PluginInfos(MarkdownStorage storage)
{
    private const string NotStored = "MB061";
    private const string NotRead = "MB062";

    /// <summary>Edited JSON can name any number of types.</summary>
    private const int MostReports = 20;

    private readonly HashSet<string> _lost = [];

    public List<MarkdownDiagnostic> Diagnostics { get; } = [];

    /// <summary>Finds what will be left out, because the diagnostics are written before the nodes.</summary>
    public void Check(MarkdownTree tree)
    {
        foreach (var node in tree.Children.Descendants())
        {
            if (node is not ElementNode { Info: { } info } || NodeInfoJson.IsOwn(info) || storage.FindInfo(info) is not null) continue;

            var type = info.GetType().Name;
            Report(NotStored, type, tree.GetPosition(node.Span), "is not stored. Its plugin must add it in ConfigureStorage.");
        }
    }

    public void Write(Utf8JsonWriter json, NodeInfo info)
    {
        if (NodeInfoJson.IsOwn(info) || storage.FindInfo(info) is not { } stored) return;

        json.WriteStartObject("info");
        json.WriteString("type", stored.Name);
        json.WriteString("value", stored.Write(info));
        json.WriteEndObject();
    }

    public NodeInfo? Read(JsonElement json, SourcePosition position)
    {
        if (json.Text("type") is not { } name || json.Text("value") is not { } value) return null;

        var stored = storage.FindInfo(name);
        var info = stored is null ? null : TryRead(stored, value);
        if (stored is null) Report(NotRead, name, position, "is left out. Read the JSON with the plugin that stored it.");
        else if (info is null) Report(NotRead, name, position, "is left out, because its plugin cannot read the stored value.");
        return info;
    }

    /// <summary>The value may have been edited, and content never throws.</summary>
    private static NodeInfo? TryRead(StoredInfo stored, string value)
    {
        try
        {
            return stored.Read(value);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            return null;
        }
    }

    private void Report(string code, string type, SourcePosition position, string problem)
    {
        if (_lost.Count < MostReports && _lost.Add(type))
            Diagnostics.Add(new(code, DiagnosticSeverity.Warning, position, $"The info {Notice.Quote(type)} {problem}"));
    }
}
