using MarkdownBlazor.Site.Dialects.Common;

namespace MarkdownBlazor.Site.Dialects.Templates;

/// <summary>Gives each <c>else</c> what follows it in its condition or loop.</summary>
internal static class Branches
{
    /// <summary>No test can be read from this, so a condition that has it shows nothing and is reported.</summary>
    private const string StrayElse = "else inside another block";

    public static ElementNode Marker(string? test) => new("span") { Construct = Construct.Directive, Info = new Otherwise(test) };

    public static Nodes Nest(Nodes nodes, PluginContext context)
    {
        nodes = nodes.Rewrite<DataNode>(node => [node.Kind is DataKind.If or DataKind.Each ? Nest(node, context) : node]);
        return nodes.Rewrite<ElementNode>(Construct.Directive, node =>
        {
            if (!IsMarker(node)) return [node];

            context.Report(node.Span, DialectCodes.Unpaired, "This 'else' stands directly in no condition.");
            return [];
        });
    }

    private static bool IsMarker(MarkdownNode node) => node is ElementNode { Info: Otherwise };

    private static DataNode Nest(DataNode condition, PluginContext context)
    {
        if (!context.NeedWhole(condition)) return condition;

        var children = condition.Children;
        var branches = new List<MarkdownNode>();
        for (var i = children.Length - 1; i >= 0; i--)
        {
            if (children[i] is not ElementNode { Info: Otherwise otherwise } marker) continue;

            branches.Add(DataNode.Else(otherwise.Test, children[(i + 1)..]) with { Span = marker.Span });
            children = children[..i];
        }
        branches.Reverse();
        children = children.AddRange(branches);

        // Where the second branch was meant to start is not known, so the first could show what is the second's.
        var hasStrayElse = children.Descendants().Any(IsMarker);
        return hasStrayElse ? DataNode.If(StrayElse) with { Span = condition.Span } : condition with { Children = children };
    }

    private sealed record Otherwise(string? Test) : NodeInfo;
}
