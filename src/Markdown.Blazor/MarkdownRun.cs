namespace MarkdownBlazor;

/// <summary>
/// One conversion, begun by <see cref="MarkdownProcessor.From(string, string)"/>. Nothing that is set here changes the processor.
/// </summary>
public sealed class MarkdownRun
{
    private readonly MarkdownProcessor _processor;
    private readonly Func<MarkdownProcessor, MarkdownTree> _read;
    private readonly Dictionary<string, object?> _data = [];
    private MarkdownOptions? _options;
    private PluginStage _lastStage = PluginStage.Stringify;

    internal MarkdownRun(MarkdownProcessor processor, Func<MarkdownProcessor, MarkdownTree> read) =>
        (_processor, _read) = (processor, read);

    /// <summary>Each result reads the stream from where the first one did. Reading on from its end would give an empty document.</summary>
    internal MarkdownRun(MarkdownProcessor processor, Stream stream, Func<MarkdownProcessor, MarkdownTree> read)
    {
        long? start = null;
        (_processor, _read) = (processor, ReadFromStart);

        MarkdownTree ReadFromStart(MarkdownProcessor forRun)
        {
            if (start is null) start = stream.CanSeek ? stream.Position : 0;
            else if (stream.CanSeek) stream.Position = start.Value;
            else
            {
                throw new InvalidOperationException(
                    "This run has read its stream, which cannot seek. Call ToTree once, and write that tree in each format.");
            }
            return read(forRun);
        }
    }

    /// <summary>Changes a copy of the processor's options, and so those of the built-in plugins.</summary>
    public MarkdownRun Configure(Action<MarkdownOptions> configure)
    {
        ArgumentNullException.ThrowIfNull(configure);
        configure(_options ??= _processor.Options.Copy());
        return this;
    }

    /// <summary>Adds a plugin, in the place of any other with its name.</summary>
    public MarkdownRun Use(MarkdownPlugin plugin) => Configure(options => options.Plugins.Add(plugin));

    /// <summary>Switches a plugin off.</summary>
    public MarkdownRun Disable(string name) => Configure(options => options.Plugins.Disable(name));

    /// <summary>Gives the plugins a value, which they find in <see cref="PluginContext.Data"/>.</summary>
    public MarkdownRun WithData(string key, object? value)
    {
        _data[key] = value;
        return this;
    }

    /// <summary>Runs no later stage. A tree that stops before the policy still passes it on its way to HTML or a view.</summary>
    public MarkdownRun StopAfter(PluginStage stage)
    {
        _lastStage = stage;
        return this;
    }

    /// <summary>Runs the pipeline and returns the tree.</summary>
    public MarkdownTree ToTree() => _read(CreateProcessor());

    /// <summary>Runs the pipeline and writes the result in a named format.</summary>
    public MarkdownOutput To(string format)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(format);
        var processor = CreateProcessor();
        var plugins = Array.FindAll(processor.Plugins, plugin =>
            plugin.Stage == PluginStage.Stringify && _lastStage == PluginStage.Stringify);
        var write = Array.Exists(plugins, plugin => plugin.IsMain) ? null : processor.Options.Formats.Writer(format);
        var tree = _read(processor);
        var text = plugins.Aggregate(write?.Invoke(tree) ?? "", (output, plugin) => plugin.Stringify(tree, output));

        var metadata = new Dictionary<string, object?>(tree.FrontMatter);
        foreach (var (key, value) in processor.RunData!) metadata[key] = value;
        return new(text, metadata, tree.Diagnostics);
    }

    private MarkdownProcessor CreateProcessor() => (_options is null ? _processor : new(_options)).ForRun(_lastStage, new(_data));
}
