using System.Collections.Immutable;

namespace MarkdownBlazor.Tests;

/// <summary>A plugin made of a function.</summary>
internal sealed class StepPlugin(
    string name,
    Func<ImmutableArray<MarkdownNode>, PluginContext, ImmutableArray<MarkdownNode>> transform,
    PluginStage stage = PluginStage.Compile,
    PluginScope scope = PluginScope.Block)
    : MarkdownPlugin(name, stage, scope)
{
    /// <summary>Appends a word to each text, so that the output shows what ran and in which order.</summary>
    public StepPlugin(string name, PluginStage stage = PluginStage.Compile, string? word = null)
        : this(name, (nodes, _) => nodes.Rewrite<TextNode>(text => [text with { Value = $"{text.Value} {word ?? name}" }]), stage)
    {
    }

    public override ImmutableArray<MarkdownNode> Transform(ImmutableArray<MarkdownNode> nodes, PluginContext context) =>
        transform(nodes, context);

    public override string Stringify(MarkdownTree tree, string output) => $"{output}[{Name}]";
}
