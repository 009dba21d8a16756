using MarkdownBlazor.Site.Includes;

namespace MarkdownBlazor.Site.Dialects.Common;

/// <summary>A dialect's syntax. It leaves the nodes that our own syntax makes, before any plugin gives those a meaning.</summary>
internal abstract class SyntaxPlugin : MarkdownPlugin
{
    protected SyntaxPlugin(string name)
        : base(name, PluginStage.Parse, PluginScope.Node) => Before = [IncludePlugin.PluginName];

    public sealed override Nodes Transform(Nodes nodes, PluginContext context) =>
        Blocks.LiftFromParagraphs(Translate(Annotation.Apply(nodes, context), context));

    /// <summary>Does what the parser cannot, because it takes a node's neighbours, its children or the site.</summary>
    protected abstract Nodes Translate(Nodes nodes, PluginContext context);
}
