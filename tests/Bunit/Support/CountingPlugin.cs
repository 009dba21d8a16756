using System.Collections.Immutable;

namespace MarkdownBlazor.Tests;

/// <summary>Counts the blocks that pass through the pipeline.</summary>
internal sealed class CountingPlugin(PluginScope scope = PluginScope.Block) : MarkdownPlugin("counting", PluginStage.Compile, scope)
{
    public int Calls { get; private set; }

    public override ImmutableArray<MarkdownNode> Transform(ImmutableArray<MarkdownNode> nodes, PluginContext context)
    {
        Calls++;
        return nodes;
    }
}
