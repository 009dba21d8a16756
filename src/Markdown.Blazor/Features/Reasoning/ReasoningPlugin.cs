using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Reasoning;

/// <summary>Folds a model's reasoning away. It is open while it grows; the library's script keeps what the reader has chosen.</summary>
internal sealed class ReasoningPlugin() : MarkdownPlugin("reasoning", PluginStage.Normalize, PluginScope.Node)
{
    private const string Think = "think", Thinking = "thinking";

    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.ClaimSection(Think);
        syntax.ClaimSection(Thinking);
    }

    internal override ConstructSet? Subjects => Construct.RawHtml;

    public override Nodes Transform(Nodes nodes, PluginContext context) =>
        nodes.Hold(Construct.RawHtml) ? Fold(nodes, context) : nodes;

    public override NodeSpelling? Spell(ParentNode node, SpellingContext context) => node.Construct == Construct.Reasoning
        ? NodeSpelling.Fenced($"<{Think}>", node.Children, $"</{Think}>") with { Implies = ["open"] }
        : null;

    private static Nodes Fold(Nodes nodes, PluginContext context) => nodes.Rewrite<ElementNode>(Construct.RawHtml, tag =>
    {
        if (tag.Name.ToLowerInvariant() is not (Think or Thinking)) return [tag];
        if (tag.Children.All(NodeText.IsBlank)) return [];

        var summary = new ElementNode("summary", new TextNode(context.Options.Labels["Reasoning"])) { Construct = Construct.Decoration };
        var details = tag with
        {
            Name = "details",
            Construct = Construct.Reasoning,
            Attributes = [NodeAttribute.Trusted("class", "md-reasoning")],
            Children = tag.Children.Insert(0, summary),
        };
        return [tag.IsUnfinished && !context.IsTruncated ? details.WithAttribute("open", "", isTrusted: true) : details];
    });
}
