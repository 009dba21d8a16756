namespace MarkdownBlazor.Documents;

/// <summary>The plugins that change the tree, split where the first one needs the whole document.</summary>
internal sealed class PluginChain
{
    private readonly MarkdownPlugin[] _plugins;
    private readonly int _blockwise;
    private readonly bool _endsInPolicy;

    /// <param name="plugins">The plugins in order.</param>
    /// <param name="lastStage">The last stage to run. The policy belongs to <see cref="PluginStage.Finalize"/>.</param>
    public PluginChain(MarkdownPlugin[] plugins, PluginStage lastStage)
    {
        _plugins = Array.FindAll(plugins, plugin => plugin.Stage <= lastStage && plugin.Stage != PluginStage.Stringify);
        _blockwise = Array.FindIndex(_plugins, plugin => plugin.Scope == PluginScope.Document) is >= 0 and var first
            ? first
            : _plugins.Length;
        _endsInPolicy = lastStage >= PluginStage.Finalize;
        TakesParts = Array.TrueForAll(_plugins, plugin => plugin.Scope == PluginScope.Element);
    }

    public bool NeedsWholeDocument => _blockwise < _plugins.Length;

    /// <summary>Whether a long block may be transformed in parts.</summary>
    public bool TakesParts { get; }

    public Nodes TransformBlock(Nodes nodes, PluginContext context)
    {
        nodes = Run(ReferenceGrowth.Limit(nodes, context), _blockwise, context);
        return NeedsWholeDocument ? nodes : Finish(nodes, context);
    }

    /// <summary>The nodes that the block-wise plugins put after the last block.</summary>
    public Nodes Conclude(IReadOnlyList<ElementNode> asides, PluginContext context) =>
        [.. _plugins.Take(_blockwise).SelectMany(plugin => plugin.Conclude(asides, context))];

    public Nodes TransformWhole(Nodes nodes, PluginContext context)
    {
        for (var i = _blockwise; i < _plugins.Length; i++)
        {
            nodes = Apply(_plugins[i], nodes, context);
            if (_plugins[i].Conclude(context.Asides, context) is { IsEmpty: false } conclusion)
                nodes = nodes.AddRange(Run(ReferenceGrowth.Limit(conclusion, context), i + 1, context));
        }
        return Finish(nodes, context);
    }

    private static Nodes Apply(MarkdownPlugin plugin, Nodes nodes, PluginContext context) =>
        plugin.Transform(nodes, context) is { IsDefault: false } result ? result
        : throw new InvalidOperationException(
            $"The plugin '{plugin.Name}' returned a default array from Transform. Return [] for no nodes.");

    private Nodes Run(Nodes nodes, int count, PluginContext context)
    {
        for (var i = 0; i < count; i++) nodes = Apply(_plugins[i], nodes, context);
        return nodes;
    }

    private Nodes Finish(Nodes nodes, PluginContext context) => _endsInPolicy ? context.Sanitizer.Apply(nodes) : nodes;
}
