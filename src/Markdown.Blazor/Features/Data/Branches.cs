using MarkdownBlazor.Tree;
using MarkdownBlazor.Values;

namespace MarkdownBlazor.Features.Data;

/// <summary>Gives each <c>::else</c> the blocks after it, before any plugin takes those for the first branch's.</summary>
internal static class Branches
{
    public static Nodes Nest(Nodes nodes, PluginContext context)
    {
        nodes = nodes.Rewrite<DataNode>(ConstructSet.Data, node =>
            [node.Kind is DataKind.If or DataKind.Each ? Nest(node, context) : node]);
        return nodes.Rewrite<DataNode>(ConstructSet.Data, node => [IsBareElse(node) ? AsTyped(node, context) : node]);
    }

    private static bool IsBareElse(MarkdownNode node) => node is DataNode { Kind: DataKind.Else, IsGuard: false };

    private static DataNode Nest(DataNode condition, PluginContext context)
    {
        context.NeedWhole(condition);
        var children = condition.Children;
        var branches = new List<MarkdownNode>();
        for (var i = children.Length - 1; i >= 0; i--)
        {
            if (!IsBareElse(children[i])) continue;
            var span = children[i].Span.Through(children[^1].Span);
            branches.Add((DataNode)children[i] with { IsGuard = true, Span = span, Children = children[(i + 1)..] });
            children = children[..i];
        }
        branches.Reverse();
        if (branches.Count > 0) condition = condition with { Children = children.AddRange(branches) };

        // Where the second branch was meant to start is not known, so the first could show what is the second's.
        var hasStrayElse = condition.Children.Find(ConstructSet.Data).Exists(IsBareElse);
        return hasStrayElse ? condition.WithExpression("::else inside another block") : condition;
    }

    private static ElementNode AsTyped(DataNode stray, PluginContext context)
    {
        context.Report(stray.Span, DataCodes.UnreadableCondition, "::else must stand directly inside :::if or :::each.");
        var text = new TextNode(DataWriting.LineOfElse(stray)) { Span = stray.Span };
        return new(HtmlTag.P, Construct.Paragraph, stray.Span) { Children = [text] };
    }
}
