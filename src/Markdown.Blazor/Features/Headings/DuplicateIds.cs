using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Headings;

/// <summary>Reports an id that the author has given twice, since a link to it reaches only the first element.</summary>
internal static class DuplicateIds
{
    private const string Code = "MB037";

    public static void Check(Nodes nodes, PluginContext context)
    {
        if (!nodes.Hold(ConstructSet.WithId)) return;

        foreach (var node in nodes)
        {
            if (node is not ParentNode parent) continue;

            // These are counted apart, so that an anchor before a heading leaves the heading its id.
            var id = (parent as ElementNode)?.GetAttribute("id");
            if (!string.IsNullOrEmpty(id) && context.UniqueId($" {id}", parent.Span) != $" {id}") Report(parent, id, context);
            Check(parent.Children, context);
        }
    }

    public static void Report(ParentNode node, string id, PluginContext context) =>
        context.Report(node.Span, Code, $"The id {Notice.Quote(id)} is already in use, so links to it lead to the earlier element.");
}
