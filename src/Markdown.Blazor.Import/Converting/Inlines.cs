using System.Text;

namespace MarkdownBlazor.Import;

/// <summary>Running text as a browser lays it out, in a form that Markdown's delimiters can enclose.</summary>
internal static class Inlines
{
    public static TextNode Space { get; } = new(" ");

    /// <summary>Collapses HTML's white space, which does not include the no-break space.</summary>
    public static TextNode Text(string text)
    {
        var collapsed = new StringBuilder(text.Length);
        foreach (var c in text)
        {
            if (c is not (' ' or '\t' or '\n' or '\r' or '\f')) collapsed.Append(c);
            else if (collapsed is not [.., ' ']) collapsed.Append(' ');
        }
        return new(collapsed.ToString());
    }

    public static bool IsBreak(MarkdownNode node) => node is ElementNode { Construct: Construct.LineBreak };

    public static bool IsBlank(MarkdownNode node) => node is TextNode text && string.IsNullOrWhiteSpace(text.Value);

    /// <summary>Joins the nodes, and drops the white space and line breaks at both ends.</summary>
    public static Nodes Line(IEnumerable<MarkdownNode> nodes) => Split(Join(nodes)).Middle;

    /// <summary>White space at the edges goes outside, as <c>** a **</c> is not emphasis. Nothing is left of an empty wrapper.</summary>
    public static IEnumerable<MarkdownNode> Wrap(ElementNode wrapper, IEnumerable<MarkdownNode> content)
    {
        var (before, middle, after) = Split(Join(content));
        return middle.IsEmpty ? before : [.. before, wrapper with { Children = middle }, .. after];
    }

    /// <summary>Joins neighbouring texts and neighbouring emphasis of one kind, as <c>**a****b**</c> is not two.</summary>
    public static Nodes Join(IEnumerable<MarkdownNode> nodes)
    {
        var all = nodes.Where(node => node is not TextNode { Value: "" }).ToList();
        var joined = ImmutableArray.CreateBuilder<MarkdownNode>();
        for (int first = 0, end; first < all.Count; first = end)
        {
            for (end = first + 1; end < all.Count && CanJoin(all[first], all[end]);) end++;
            var group = all.GetRange(first, end - first);
            if (all[first] is TextNode)
            {
                var text = group is [TextNode only] ? only.Value : Text(string.Concat(group.Select(node => ((TextNode)node).Value))).Value;
                if (first > 0 && IsBreak(all[first - 1])) text = text.TrimStart(' ');
                if (end < all.Count && IsBreak(all[end])) text = text.TrimEnd(' ');
                if (text.Length > 0) joined.Add(new TextNode(text));
            }
            else
            {
                joined.Add(group.Count == 1
                    ? all[first]
                    : (ElementNode)all[first] with { Children = Join(group.SelectMany(node => ((ElementNode)node).Children)) });
            }
        }
        return joined.DrainToImmutable();
    }

    private static bool CanJoin(MarkdownNode left, MarkdownNode right) => (left, right) is (TextNode, TextNode)
        || (left is ElementNode
        {
            Construct: Construct.Emphasis or Construct.Strong or Construct.Delete or Construct.Mark or Construct.Subscript
                or Construct.Superscript or Construct.InlineCode,
        } element
            && element.Construct == (right as ElementNode)?.Construct);

    private static (Nodes Before, Nodes Middle, Nodes After) Split(Nodes nodes)
    {
        var (start, end) = (0, nodes.Length);
        while (start < end && (IsBlank(nodes[start]) || IsBreak(nodes[start]))) start++;
        while (start < end && (IsBlank(nodes[end - 1]) || IsBreak(nodes[end - 1]))) end--;
        var (before, middle, after) = (nodes[..start], nodes[start..end], nodes[end..]);
        if (middle is [TextNode first, ..] && first.Value.TrimStart() is var rest && rest.Length < first.Value.Length)
            (before, middle) = (before.Add(new TextNode(first.Value[..^rest.Length])), middle.SetItem(0, new TextNode(rest)));
        if (middle is [.., TextNode last] && last.Value.TrimEnd() is var kept && kept.Length < last.Value.Length)
        {
            (middle, after) =
                (middle.SetItem(middle.Length - 1, new TextNode(kept)), after.Insert(0, new TextNode(last.Value[kept.Length..])));
        }
        return (before, middle, after);
    }
}
