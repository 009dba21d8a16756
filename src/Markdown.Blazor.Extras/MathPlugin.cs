namespace MarkdownBlazor.Extras;

/// <summary>Named after its library, since a plugin called "math" would replace the core's syntax.</summary>
internal sealed class MathPlugin() : WrappingPlugin("katex", Tag, Late)
{
    public const string Tag = "md-formula";

    protected override string[] AttributeNames { get; } = ["display", "error-label"];

    public override Nodes Transform(Nodes nodes, PluginContext context)
    {
        nodes = Rewrite(nodes, Construct.InlineMath, context, formula => WrapFormula(formula, IsDisplay(formula)));
        nodes = Rewrite(nodes, Construct.Math, context, formula => WrapFormula(formula, display: true));
        return Rewrite(nodes, Construct.CodeBlock, context, block => IsFenceOf(block, "math") ? WrapFormula(block, display: true) : block);

        ElementNode WrapFormula(ElementNode formula, bool display) =>
            Wrap(formula, ("display", display ? "" : null), ("error-label", context.Options.Labels["Invalid formula"]));
    }

    /// <summary>Double dollars in running text.</summary>
    private static bool IsDisplay(ElementNode formula) =>
        formula.Attributes.Any(attribute =>
            attribute is { Name: "class", IsTrusted: true } && attribute.Value.Split(' ').Contains("md-math-display"));
}
