namespace MarkdownBlazor.Extras;

internal sealed class MermaidPlugin() : WrappingPlugin("mermaid", Tag, Late)
{
    public const string Tag = "md-diagram";

    protected override string[] AttributeNames { get; } = ["label", "error-label"];

    public override Nodes Transform(Nodes nodes, PluginContext context) =>
        Rewrite(nodes, Construct.CodeBlock, context, block => IsFenceOf(block, "mermaid")
            ? Wrap(
                block,
                ("label", context.Options.Labels["Diagram"]),
                ("error-label", context.Options.Labels["The diagram cannot be drawn"]))
            : block);
}
