using MarkdownBlazor.Documents;
using MarkdownBlazor.Settings;
using MarkdownBlazor.Text.Decoding;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor;

/// <summary>The formats that a run reads and writes, by names that ignore case. Built in are markdown, html, json and text.</summary>
public sealed class FormatSet
{
    internal const string Markdown = "markdown";

    /// <summary>JSON spends about 90 characters on a node, and dense Markdown makes one of every character.</summary>
    private const long JsonLengthFactor = 100;

    private static readonly SettingMap<Format> BuiltIn = new()
    {
        [Markdown] = new((text, processor) => processor.Parse(text), tree => tree.ToMarkdown()),
        ["html"] = new(null, tree => tree.ToHtml()),
        ["json"] = new(TreeJsonReader.Read, tree => tree.ToJson(), ReadJson),
        ["text"] = new(null, tree => tree.ToPlainText()),
    };

    private SettingMap<Format> _added = new();

    /// <summary>Registers a format, or replaces one direction of a format that exists.</summary>
    /// <param name="name">The format's name.</param>
    /// <param name="read">Makes a tree, usually by giving nodes to the processor's <see cref="MarkdownProcessor.Process"/>.</param>
    /// <param name="write">Writes a tree.</param>
    /// <param name="readStream">
    /// Reads a file itself, for a format that declares its own encoding. Without it, <paramref name="read"/> gets the decoded text.
    /// </param>
    public FormatSet Add(
        string name,
        Func<string, MarkdownProcessor, MarkdownTree>? read = null,
        Func<MarkdownTree, string>? write = null,
        Func<Stream, MarkdownProcessor, MarkdownTree>? readStream = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        if (read is null && write is null)
            throw new ArgumentException($"The format '{name}' needs a reader, a writer or both.", nameof(read));
        var earlier = Find(name);
        _added[name] = new(read ?? earlier?.Read, write ?? earlier?.Write, readStream ?? (read is null ? earlier?.ReadStream : null));
        return this;
    }

    internal Func<string, MarkdownProcessor, MarkdownTree> Reader(string name) =>
        Find(name)?.Read ?? throw Unknown(name, "read", format => format.Read is not null);

    internal Func<Stream, MarkdownProcessor, MarkdownTree>? StreamReader(string name) => Find(name)?.ReadStream;

    internal Func<MarkdownTree, string> Writer(string name) =>
        Find(name)?.Write ?? throw Unknown(name, "written", format => format.Write is not null);

    internal bool SameAs(FormatSet other) => _added.Equals(other._added);

    internal FormatSet Copy() => new() { _added = new(_added) };

    private static MarkdownTree ReadJson(Stream stream, MarkdownProcessor processor)
    {
        var longest = (int)Math.Min(int.MaxValue, (processor.Options.Limits.MaxLength + 100L) * JsonLengthFactor);
        var source = SourceDecoder.Read(stream, longest);
        return source.Problem switch
        {
            DecodeProblem.None => TreeJsonReader.Read(source.Text, processor),
            DecodeProblem.LegacyEncoding => TreeJsonReader.Read(source.Text, processor).With(SourceProblems.LegacyEncoding(source)),
            _ => TreeJsonReader.Refuse(processor, source.Message!, new(1, 1)),
        };
    }

    private Format? Find(string name) => _added.GetValueOrDefault(name) ?? BuiltIn.GetValueOrDefault(name);

    private ArgumentException Unknown(string name, string action, Func<Format, bool> can) => new(
        $"The format '{name}' cannot be {action}. Register it in MarkdownOptions.Formats, or use one of these: "
        + $"{string.Join(", ", BuiltIn.Keys.Union(_added.Keys, StringComparer.OrdinalIgnoreCase).Where(known => can(Find(known)!)))}.");

    private sealed record Format(
        Func<string, MarkdownProcessor, MarkdownTree>? Read,
        Func<MarkdownTree, string>? Write,
        Func<Stream, MarkdownProcessor, MarkdownTree>? ReadStream = null);
}
