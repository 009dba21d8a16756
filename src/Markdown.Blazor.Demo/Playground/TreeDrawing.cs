using System.Text;

namespace MarkdownBlazor.Demo.Playground;

/// <summary>Draws a tree as text, one node a line.</summary>
internal static class TreeDrawing
{
    public static string Of(MarkdownTree tree)
    {
        var drawing = new StringBuilder("document\n");
        Draw(tree.Children, "");
        return drawing.ToString();

        // The parser's limit on nesting bounds this recursion.
        void Draw(IReadOnlyList<MarkdownNode> nodes, string indent)
        {
            foreach (var (index, node) in nodes.Index())
            {
                var isLast = index == nodes.Count - 1;
                drawing.Append(indent).Append(isLast ? "└─ " : "├─ ").Append(Describe(node));
                if (node is ParentNode && tree.GetPosition(node.Span) is { Line: > 0 } position) drawing.Append("  ").Append(position);
                drawing.Append('\n');
                if (node is ParentNode parent) Draw(parent.Children, indent + (isLast ? "   " : "│  "));
            }
        }
    }

    private static string Describe(MarkdownNode node) => node switch
    {
        TextNode text => Quote(text.Value),
        ParentNode parent =>
            Kind(parent)
            + parent.Name
            + string.Concat(parent.Attributes.Select(attribute => $" {attribute.Name}={Quote(attribute.Value)}")),
        _ => node.GetType().Name,
    };

    private static string Kind(ParentNode node) => node switch
    {
        ComponentNode => "component ",
        FragmentNode => "fragment ",
        SlotNode => "slot ",
        _ => "",
    };

    private static string Quote(string text) => $"\"{text.ReplaceLineEndings("\\n")}\"";
}
