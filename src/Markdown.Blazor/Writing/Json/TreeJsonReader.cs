using System.Globalization;
using System.Text.Json;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Writing.Json;

/// <summary>Reads every version of the stored format. The JSON may have been edited, so the nodes pass the policy again.</summary>
internal static class TreeJsonReader
{
    public static MarkdownTree Read(string json, MarkdownProcessor processor)
    {
        try
        {
            using var document = JsonText.Parse(json);
            return Read(document.RootElement, processor);
        }
        catch (JsonException fault)
        {
            return Refuse(processor, "The text is not valid JSON, or is nested too deeply.", PositionOf(fault, json));
        }
        catch (InvalidOperationException fault) when (fault.Source?.StartsWith("System.Text.Json", StringComparison.Ordinal) == true)
        {
            return Refuse(processor, "A string in the JSON holds half a surrogate pair.", new(1, 1));
        }
    }

    private static MarkdownTree Read(JsonElement root, MarkdownProcessor processor)
    {
        var version = root.Count("version");
        if (root.Text("format") != TreeJsonWriter.FormatName || version == 0)
            return Refuse(processor, "The JSON is not a tree that ToJson wrote.", new(1, 1));
        if (version > TreeJsonWriter.Version)
        {
            return Refuse(
                processor,
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"The JSON has version {version}, from a later release. Update Markdown.Blazor to read it."),
                new(1, 1));
        }

        var diagnostics = root.Items("diagnostics").Select(ReadDiagnostic).ToList();
        var frontMatter = root.Member("frontMatter");
        if (!FrontMatterJson.TryRead(frontMatter, processor.Options.Limits.MaxDepth, out var values))
        {
            diagnostics.Add(new(
                DiagnosticCodes.BadFrontMatter,
                DiagnosticSeverity.Error,
                new(1, 1),
                "The front matter cannot be read. Its values are nested deeper than Limits:MaxDepth allows."));
        }

        var storage = processor.CreateStorage();
        var infos = new PluginInfos(storage);
        var nodes = ReadChildren(root, new(processor, storage), infos);
        diagnostics.AddRange(infos.Diagnostics);
        return processor.Restore(nodes, values, JsonName<FrontMatterFormat>.Read(frontMatter.Text("format")), diagnostics);
    }

    private static Nodes ReadChildren(JsonElement parent, StoredTrust trust, PluginInfos infos)
    {
        var nodes = ImmutableArray.CreateBuilder<MarkdownNode>();
        foreach (var json in parent.Items("children"))
        {
            var type = json.Text("type") ?? "";
            var span = ReadPosition(json) is { Line: > 0 } position
                ? new SourceSpan(new(0) { StoredPosition = position }, 0, json.Member("position").Count("length"))
                : default;
            if (type == "text") nodes.Add(new TextNode(json.Text("value") ?? "") { Span = span });
            else if (json.Text("name") is { } name
                && NodeHeadJson.Read(json, type, name, JsonName<Construct>.Read(json.Text("construct"))) is { } node)
            {
                if (node is ElementNode { Info: null } element)
                    node = element with { Info = infos.Read(json.Member("info"), ReadPosition(json)) };
                nodes.Add(trust.Verify(node with { Span = span, Children = ReadChildren(json, trust, infos) }));
            }
            else nodes.AddRange(ReadChildren(json, trust, infos));
        }
        return nodes.DrainToImmutable();
    }

    private static MarkdownDiagnostic ReadDiagnostic(JsonElement json) =>
        new(
            OneLine(json.Text("code")),
            JsonName<DiagnosticSeverity>.Read(json.Text("severity")),
            ReadPosition(json),
            OneLine(json.Text("message")));

    /// <summary>Diagnostics go to logs, where a line end could forge an entry.</summary>
    private static string OneLine(string? text) => text?.ReplaceLineEndings(" ") ?? "";

    private static SourcePosition ReadPosition(JsonElement owner) =>
        new(owner.Member("position").Count("line"), owner.Member("position").Count("column"));

    /// <summary>The parser counts bytes, and a position counts characters.</summary>
    private static SourcePosition PositionOf(JsonException fault, string json)
    {
        var line = json.AsSpan().TrimStart('\uFEFF');
        for (var skipped = 0; skipped < fault.LineNumber; skipped++) line = line[(line.IndexOf('\n') + 1)..];
        var (bytes, column) = (0, 1);
        foreach (var rune in line.EnumerateRunes())
        {
            if ((bytes += rune.Utf8SequenceLength) > fault.BytePositionInLine) break;
            column += rune.Utf16SequenceLength;
        }
        return new((int)(fault.LineNumber ?? 0) + 1, column);
    }

    public static MarkdownTree Refuse(MarkdownProcessor processor, string message, SourcePosition position) =>
        processor.Restore([], null, FrontMatterFormat.Yaml, [new(DiagnosticCodes.BadJson, DiagnosticSeverity.Error, position, message)]);
}
