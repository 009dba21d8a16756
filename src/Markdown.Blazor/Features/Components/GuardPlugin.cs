using MarkdownBlazor.Binding;
using MarkdownBlazor.Checking;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Components;

/// <summary>Marks the guards before any plugin can carry their text elsewhere, such as into a footnote or a heading's id.</summary>
internal sealed class GuardPlugin() : MarkdownPlugin("guards", PluginStage.Parse, PluginScope.Node)
{
    public override Nodes Transform(Nodes nodes, PluginContext context)
    {
        if (nodes.Hold(GuardNames.Candidates)) nodes = MarkAll(nodes, context);
        var mayHaveGuards = context.Processor.Components.HasGuards || context.Source.MayHoldConditions;
        return mayHaveGuards ? GuardScreen.Apply(nodes, context) : nodes;
    }

    private static Nodes MarkAll(Nodes nodes, PluginContext context) => nodes.RewriteSiblings(GuardNames.Candidates, (siblings, parent) =>
    {
        var result = new NodeListEditor(siblings);
        foreach (var node in siblings)
        {
            if (node is not ParentNode guard || node is DataNode || !IsMeantAsGuard(guard, context.Processor)) result.Add(node);
            else if (HasTaker(guard, parent, context.Processor.Components)) result.Add(guard with { IsGuard = true });
            else GuardRules.ReportUncalled(guard, context);
        }
        return result.ToNodes();
    });

    /// <summary>An admonition's name may be near a guard's, and is no slip.</summary>
    private static bool IsMeantAsGuard(ParentNode node, MarkdownProcessor processor) =>
        GuardNames.IsMeantAsGuard(node, processor.Components)
        && (!processor.Syntax.ContainerNames.Contains(node.Name) || processor.Components.FindCall(node.Name) is not null);

    private static bool HasTaker(ParentNode node, ParentNode? parent, ComponentMap components) =>
        (GuardNames.FindTarget(node, components) ?? components.FallbackCall)?.Options.GuardsChildren == true
        || (parent is not null && GuardNames.FindTarget(parent, components)?.FindFragment(node.Name) is not null);
}
