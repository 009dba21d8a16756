using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Hints;

/// <summary>Loads images lazily, and lets the keyboard reach the blocks that scroll sideways.</summary>
internal sealed class HintPlugin() : MarkdownPlugin("hints", PluginStage.Finalize, PluginScope.Node)
{
    private static readonly ConstructSet Hinted = ConstructSet.WideElement | Construct.Image | Construct.Math;
    private static readonly NodeAttribute Lazy = NodeAttribute.Trusted("loading", "lazy"),
        Focusable = NodeAttribute.Trusted("tabindex", "0");

    internal override ConstructSet? Subjects => Hinted;

    public override Nodes Transform(Nodes nodes, PluginContext context) => nodes.Rewrite<ElementNode>(Hinted, static element =>
    {
        NodeAttribute? hint = element.Name == "img" ? Lazy
            : element.Name is "pre" or "table" || element.Construct == Construct.Math ? Focusable
            : null;
        return [hint is { } added && element.GetAttribute(added.Name) is null
            ? element with { Attributes = element.Attributes.Add(added) }
            : element];
    });

    public override void ConfigureStorage(MarkdownStorage storage) =>
        storage.TrustAttribute(static (_, attribute) => attribute is ("tabindex", "0") or ("loading", "lazy"));
}
