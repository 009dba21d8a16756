using MarkdownBlazor.Documents;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Security;
using MarkdownBlazor.Text.Decoding;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor;

/// <summary>Turns text into trees. Make one for each set of options and share it: it is thread-safe.</summary>
public sealed class MarkdownProcessor
{
    private readonly BuiltIn[] _builtIn;

    /// <summary>The plugins that the options switch on, also where a run leaves some out.</summary>
    private readonly MarkdownPlugin[] _switchedOn;

    /// <summary>Creates a processor from a copy of the options. A mistake in them throws here.</summary>
    public MarkdownProcessor(MarkdownOptions? options = null)
    {
        Options = options?.Copy() ?? new();
        Options.Limits.Validate();
        if (!Enum.IsDefined(Options.Preset))
        {
            var presets = Enum.GetNames<MarkdownPreset>();
            throw new ArgumentException(
                $"Preset is {Options.Preset}. Set it to {string.Join(", ", presets[..^1])} or {presets[^1]}.", nameof(options));
        }

        Components = Options.Components;
        Policy = new(Options.Security);
        _builtIn = BuiltInPlugins.For(Options);
        Plugins = _switchedOn = PluginOrder.Resolve(_builtIn, Options.Plugins);
        Syntax = new(Options, syntax => Array.ForEach(Plugins, plugin => plugin.Configure(syntax)));
        Chain = new(Plugins, LastStage);
    }

    internal static MarkdownProcessor Default => field ??= new();

    internal MarkdownOptions Options { get; }

    internal ComponentMap Components { get; private set; }

    internal SecurityPolicy Policy { get; }

    internal MarkdownPlugin[] Plugins { get; private set; }

    /// <summary>Whether the app has added plugins, whose syntax only the parser knows.</summary>
    internal bool HasOwnPlugins => Options.Plugins.Added.Count > 0;

    internal MarkdownSyntax Syntax { get; }

    internal PluginChain Chain { get; private set; }

    internal PluginStage LastStage { get; private set; } = PluginStage.Stringify;

    internal Dictionary<string, object?>? RunData { get; private set; }

    /// <summary>Whether text is read as one paragraph, without block syntax.</summary>
    internal bool IsInline { get; private set; }

    /// <summary>Whether secrets are masked. Only the parse that looks for the end of the public text reads them.</summary>
    internal bool Conceals { get; private set; } = true;

    /// <summary>For pieces of one document that are parsed apart: what they have defined so far, which all of them see.</summary>
    internal Dictionary<string, string>? SharedDefinitions { get; private set; }

    /// <summary>Parses text. A mistake in it becomes a diagnostic, never an exception.</summary>
    public MarkdownTree Parse(string? text) => Parse(text ?? "", null);

    /// <summary>Parses a file in UTF-8, UTF-16 or Windows-1252. The stream stays open.</summary>
    public MarkdownTree Parse(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Parse(SourceDecoder.Read(stream, Options.Limits.MaxLength));
    }

    /// <inheritdoc cref="Parse(Stream)" />
    public async Task<MarkdownTree> ParseAsync(Stream stream, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Parse(await SourceDecoder.ReadAsync(stream, Options.Limits.MaxLength, cancellationToken).ConfigureAwait(false));
    }

    /// <summary>Makes a tree of nodes that were made in code or read from another format. They pass the plugins and the policy.</summary>
    /// <param name="nodes">The top-level nodes.</param>
    /// <param name="frontMatter">The document's front matter.</param>
    /// <param name="format">The language in which the front matter is written back.</param>
    /// <param name="diagnostics">What the reader of the other format has to report.</param>
    public MarkdownTree Process(
        Nodes nodes,
        IReadOnlyDictionary<string, object?>? frontMatter = null,
        FrontMatterFormat format = FrontMatterFormat.Yaml,
        IEnumerable<MarkdownDiagnostic>? diagnostics = null) =>
        new LiveDocument(this).Adopt(nodes, frontMatter, format, diagnostics ?? []);

    /// <summary>Gives an English word as <see cref="MarkdownOptions.Labels"/> translates it, for nodes that are made in code.</summary>
    public string Translate(string word) => Options.Labels[word];

    /// <summary>Begins a conversion of text in a named format.</summary>
    public MarkdownRun From(string text, string format = FormatSet.Markdown)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentException.ThrowIfNullOrWhiteSpace(format);
        return new(this, processor => processor.Options.Formats.Reader(format)(text, processor));
    }

    /// <summary>
    /// Begins a conversion of a file in a named format. The stream is read when the run gives its result, and stays open.
    /// </summary>
    public MarkdownRun From(Stream stream, string format = FormatSet.Markdown)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentException.ThrowIfNullOrWhiteSpace(format);
        return new(this, stream, processor => processor.Options.Formats.StreamReader(format) is { } read ? read(stream, processor)
            : processor.Read(SourceDecoder.Read(stream, processor.Options.Limits.MaxLength), processor.Options.Formats.Reader(format)));
    }

    /// <summary>Makes a tree of nodes that have been through the plugins already. They pass the policy only.</summary>
    internal MarkdownTree Restore(
        Nodes nodes,
        IReadOnlyDictionary<string, object?>? frontMatter,
        FrontMatterFormat format,
        IEnumerable<MarkdownDiagnostic> diagnostics) =>
        new LiveDocument(WithPlugins([], PluginStage.Finalize)).Adopt(nodes, frontMatter, format, diagnostics);

    internal bool Uses<TPlugin>() => Array.Exists(_switchedOn, plugin => plugin is TPlugin);

    /// <summary>It is made when asked for, so that an app which only shows Markdown is trimmed of the features' writers.</summary>
    internal WritingRules CreateWritingRules()
    {
        var rules = new WritingRules(this);
        foreach (var plugin in _switchedOn) plugin.ConfigureWriting(rules);

        // The app's own plugins are asked first, so that they can respell the library's nodes.
        foreach (var plugin in _switchedOn.OrderBy(plugin => !Options.Plugins.Added.Contains(plugin))) rules.Spellers.Add(plugin.Spell);
        return rules;
    }

    /// <summary>The built-in plugins count even when they are off, since other options may have stored the tree.</summary>
    internal MarkdownStorage CreateStorage()
    {
        var storage = new MarkdownStorage();
        foreach (var plugin in _builtIn.Select(entry => entry.Plugin).Union(_switchedOn)) plugin.ConfigureStorage(storage);
        return storage;
    }

    /// <summary>
    /// Parses another file's text, with its own definitions and secrets. The plugins still prepare it, which finds its front matter and its
    /// secrets, but none changes a node.
    /// </summary>
    internal (MarkdownTree Tree, Nodes Asides) ParseApart(string text, string file)
    {
        var document = new LiveDocument(WithPlugins(Plugins, lastStage: PluginStage.Parse - 1));
        document.Update(text, isStreaming: false);
        var tree = document.Tree;
        document.MarkAsIncluded(file);
        return (tree, [.. document.Asides]);
    }

    internal MarkdownProcessor ForView(ComponentMap components, bool isInline) =>
        Derive(copy => (copy.Components, copy.IsInline) = (components, isInline));

    /// <summary>Reads pieces of one document with the syntax alone, and without the changes that plugins make afterwards.</summary>
    internal MarkdownProcessor ForPieces() =>
        WithPlugins([], PluginStage.Parse, conceals: false).Derive(copy => copy.SharedDefinitions = []);

    internal MarkdownProcessor ForRun(PluginStage lastStage, Dictionary<string, object?> data) =>
        Derive(copy => (copy.LastStage, copy.Chain, copy.RunData) = (lastStage, new(Plugins, lastStage), data));

    internal MarkdownProcessor WithPlugins(MarkdownPlugin[] plugins, PluginStage lastStage, bool conceals = true) =>
        Derive(copy => (copy.Plugins, copy.LastStage, copy.Chain, copy.Conceals) = (plugins, lastStage, new(plugins, lastStage), conceals));

    private MarkdownTree Parse(DecodedSource source) => Read(source, static (text, processor) => processor.Parse(text));

    private MarkdownTree Read(DecodedSource source, Func<string, MarkdownProcessor, MarkdownTree> read) => source.Problem switch
    {
        DecodeProblem.None => read(source.Text, this),
        DecodeProblem.LegacyEncoding => read(source.Text, this).With(SourceProblems.LegacyEncoding(source)),
        _ => Parse("", source),
    };

    private MarkdownTree Parse(string text, DecodedSource? refusal)
    {
        var document = new LiveDocument(this);
        document.Update(text, isStreaming: false, refusal);
        return document.Tree;
    }

    private MarkdownProcessor Derive(Action<MarkdownProcessor> change)
    {
        var copy = (MarkdownProcessor)MemberwiseClone();
        change(copy);
        return copy;
    }
}
