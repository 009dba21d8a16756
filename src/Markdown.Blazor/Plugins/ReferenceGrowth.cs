using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Plugins;

/// <summary>Bounds what short references to a long definition can add to a document.</summary>
internal static class ReferenceGrowth
{
    /// <summary>A reference may grow by this much for free, so that ordinary links never touch the shared budget.</summary>
    private const int Allowance = 128;

    private static readonly ConstructSet References = ConstructSet.Of(Construct.Reference, Construct.Image);

    public static Nodes Limit(Nodes nodes, PluginContext context) => nodes.Hold(References) ? LimitAll(nodes, context) : nodes;

    private static Nodes LimitAll(Nodes nodes, PluginContext context) => nodes.Rewrite<ElementNode>(References, element =>
    {
        var growth = -element.Span.Length;
        foreach (var attribute in element.Attributes) growth += attribute.Value.Length;
        if (growth <= Allowance
            || element.Span.Length == 0
            || context.Spend(TallyKind.Growth, growth, context.Options.Limits.MaxGrowth, out var isFirstRefusal, element.Span))
        {
            return [element];
        }

        if (isFirstRefusal)
        {
            context.Report(
                element.Span,
                DiagnosticCodes.TooMuchGrowth,
                "References add more text than Limits:MaxGrowth allows. From here on long ones show as typed.",
                DiagnosticSeverity.Error);
        }
        return [new TextNode(context.GetSource(element.Span)) { Span = element.Span }];
    });
}
