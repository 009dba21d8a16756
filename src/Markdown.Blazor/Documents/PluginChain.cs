using MarkdownBlazor.Checking;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Documents;

/// <summary>The plugins that change the tree, split where the first one needs the whole document.</summary>
internal sealed class PluginChain
{
    private readonly MarkdownPlugin[] _plugins;
    private readonly ConstructSet[] _subjects;
    private readonly int _blockwise;
    private readonly bool _endsInPolicy;

    /// <param name="plugins">The plugins in order.</param>
    /// <param name="lastStage">The last stage to run. The policy belongs to <see cref="PluginStage.Finalize"/>.</param>
    public PluginChain(MarkdownPlugin[] plugins, PluginStage lastStage)
    {
        _plugins = Array.FindAll(plugins, plugin =>
            plugin.Stage <= lastStage && plugin.Stage != PluginStage.Stringify && plugin.Transforms);
        _subjects = new ConstructSet[_plugins.Length];
        for (var i = 0; i < _plugins.Length; i++) _subjects[i] = _plugins[i].Subjects ?? ConstructSet.Anything;
        var firstWhole = Array.FindIndex(_plugins, plugin => plugin.Scope == PluginScope.Document);
        _blockwise = firstWhole < 0 ? _plugins.Length : firstWhole;
        _endsInPolicy = lastStage >= PluginStage.Finalize;

        TakesAnyFolds = Array.TrueForAll(_plugins, plugin => plugin.Scope == PluginScope.Node);
        TakesFoldedRows = Array.TrueForAll(_plugins, plugin => plugin.Scope is PluginScope.Node or PluginScope.Element);
        ReadsLaterBlocks = Array.Exists(_plugins, plugin => plugin.ReadsLaterBlocks);
    }

    public bool NeedsWholeDocument => _blockwise < _plugins.Length;

    /// <summary>Whether any container may come without some of its blocks.</summary>
    public bool TakesAnyFolds { get; }

    /// <summary>Whether a growing list, table or code block at the top level may.</summary>
    public bool TakesFoldedRows { get; }

    public bool ReadsLaterBlocks { get; }

    public Nodes TransformBlock(Nodes nodes, PluginContext context, Sanitizer sanitizer)
    {
        context.BeginStep(-1);
        nodes = Run(ReferenceGrowth.Limit(nodes, context), _blockwise, context);
        context.BeginStep(_plugins.Length);
        return _endsInPolicy && !NeedsWholeDocument ? sanitizer.Apply(nodes) : nodes;
    }

    /// <summary>The nodes that the block-wise plugins put after the last block.</summary>
    public Nodes Conclude(PluginContext context)
    {
        Nodes nodes = [];
        for (var i = 0; i < _blockwise; i++)
        {
            context.BeginStep(i);
            nodes = nodes.AddRange(_plugins[i].Conclude(context.Asides, context));
        }
        return nodes;
    }

    public Nodes TransformWhole(Nodes nodes, PluginContext context, Sanitizer sanitizer)
    {
        for (var i = _blockwise; i < _plugins.Length; i++)
        {
            nodes = Apply(_plugins[i], nodes, context);
            if (_plugins[i].Conclude(context.Asides, context) is { IsEmpty: false } conclusion)
                nodes = nodes.AddRange(Run(ReferenceGrowth.Limit(conclusion, context), i + 1, context));
        }
        return _endsInPolicy ? sanitizer.Apply(nodes) : nodes;
    }

    private static Nodes Apply(MarkdownPlugin plugin, Nodes nodes, PluginContext context)
    {
        var result = plugin.Transform(nodes, context);
        if (!result.IsDefault) return result;
        throw new InvalidOperationException($"The plugin '{plugin.Name}' returned a default array from Transform. Return [] for no nodes.");
    }

    private static ConstructSet HeldBy(Nodes nodes)
    {
        var held = ConstructSet.Anything;
        foreach (var node in nodes) held |= node.Holds;
        return held;
    }

    private Nodes Run(Nodes nodes, int count, PluginContext context)
    {
        var held = HeldBy(nodes);
        for (var i = 0; i < count; i++)
        {
            if (!held.Overlaps(_subjects[i])) continue;

            context.BeginStep(i);
            var result = Apply(_plugins[i], nodes, context);
            if (result != nodes) held = HeldBy(result);
            nodes = result;
        }

        return nodes;
    }
}
