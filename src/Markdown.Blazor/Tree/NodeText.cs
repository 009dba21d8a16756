using System.Text;

namespace MarkdownBlazor.Tree;

/// <summary>The text inside nodes, without what a guard holds.</summary>
internal static class NodeText
{
    /// <param name="nodes">The nodes to read.</param>
    /// <param name="withAlt">Whether images count as their alternative text.</param>
    public static string Of(Nodes nodes, bool withAlt = false)
    {
        if (nodes is [TextNode only]) return only.Value;
        if (nodes is [ElementNode { Construct: Construct.InlineCode, Name: "code", IsGuard: false, Children: [TextNode code] }])
            return code.Value;
        var text = new StringBuilder();
        Append(text, nodes, withAlt);
        return text.ToString();
    }

    /// <summary>A heading's words, without the numbers of its footnotes.</summary>
    public static string OfHeading(ElementNode heading) =>
        Of(heading.Children.Rewrite<ElementNode>(Construct.FootnoteCall, static _ => [])).Replace('\n', ' ').Trim();

    public static bool IsBlank(MarkdownNode node) => node is TextNode text && text.Value.AsSpan().IndexOfAnyExcept(" \t\n") < 0;

    /// <summary>Removes white space and line breaks from both ends.</summary>
    public static Nodes Trim(ReadOnlySpan<MarkdownNode> nodes)
    {
        while (nodes.Length > 0 && IsGap(nodes[0])) nodes = nodes[1..];
        while (nodes.Length > 0 && IsGap(nodes[^1])) nodes = nodes[..^1];
        var trimmed = nodes.ToArray();
        if (trimmed is [TextNode first, ..]) trimmed[0] = first with { Value = first.Value.TrimStart(' ', '\t', '\n') };
        if (trimmed is [.., TextNode last]) trimmed[^1] = last with { Value = last.Value.TrimEnd(' ', '\t', '\n') };
        return [.. trimmed];

        static bool IsGap(MarkdownNode node) => IsBlank(node) || node is ElementNode { Construct: Construct.LineBreak };
    }

    private static void Append(StringBuilder text, Nodes nodes, bool withAlt)
    {
        foreach (var node in nodes)
        {
            if (node is TextNode leaf) text.Append(leaf.Value);
            else if (node is MarkupNode markup) markup.AppendText(text);
            else if (node is ElementNode { Name: "img" } image) text.Append(withAlt ? image.GetAttribute("alt") : null);
            else if (node is ParentNode { Construct: not Construct.Decoration, IsGuard: false } parent)
                Append(text, parent.Children, withAlt);
        }
    }
}
