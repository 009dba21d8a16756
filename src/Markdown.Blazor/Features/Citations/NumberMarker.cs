using System.Buffers;
using System.Globalization;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Citations;

/// <summary>Finds <c>[1]</c> and <c>[1, 2]</c> in running text.</summary>
/// <param name="cite">Makes the citation for a number, or null if it has no source.</param>
/// <param name="context">The run.</param>
internal sealed class NumberMarker(Func<int, SourceSpan, ElementNode?> cite, PluginContext context)
{
    private static readonly SearchValues<char> InGroup = SearchValues.Create("0123456789, ");

    /// <summary>Whether a node can hold no citation, because it is a link or its text is not prose.</summary>
    public static bool IsClosed(ParentNode node) =>
        node is ElementNode { Name: "a" or "code" or "pre" or "kbd" or "samp" or "svg" or "math" or "button" }
            or ElementNode { Construct: Construct.Math or Construct.InlineMath or Construct.Citation or Construct.Decoration }
        || (node is ElementNode element && element.Tag.Has(TagTraits.RawText | TagTraits.Void));

    public Nodes Mark(Nodes nodes)
    {
        var result = new NodeListEditor(nodes);
        foreach (var node in nodes)
        {
            if (node is TextNode text && text.Value.Contains('[')) result.AddRange(Mark(text));
            else if (node is ParentNode parent && !IsClosed(parent)) result.Add(parent.WithChildren(Mark(parent.Children)));
            else result.Add(node);
        }

        return result.ToNodes();
    }

    private Nodes Mark(TextNode text)
    {
        var value = text.Value;
        var source = text.Span.Length == 0 ? value : context.GetSource(text.Span);
        var result = new List<MarkdownNode>();
        var taken = 0;
        var takenInSource = 0;

        // The source has escapes and quote marks that the text lacks, so the brackets are paired by their order.
        var inSource = -1;
        for (var at = value.IndexOf('['); at >= 0; at = value.IndexOf('[', at + 1))
        {
            inSource = source.IndexOf('[', inSource + 1);
            if (inSource < 0) break;

            var inner = value.AsSpan(at + 1).IndexOfAnyExcept(InGroup);
            if (inner <= 0 || value[at + 1 + inner] != ']') continue;

            var group = value.Substring(at, inner + 2);
            var isEscaped = source.AsSpan(0, inSource).EndsWith("\\") || !source.AsSpan(inSource).StartsWith(group);
            if (isEscaped || Cite(group, text.Span.Slice(inSource, group.Length)) is not { } citations) continue;

            if (at > taken) result.Add(new TextNode(value[taken..at]) { Span = text.Span.Slice(takenInSource, inSource - takenInSource) });
            result.AddRange(citations);
            taken = at + group.Length;
            takenInSource = inSource + group.Length;
        }

        if (taken == 0) return [text];

        var rest = text.Span.Slice(takenInSource, source.Length - takenInSource);
        if (taken < value.Length) result.Add(new TextNode(value[taken..]) { Span = rest });
        return [.. result];
    }

    /// <summary>Returns null for a group that cites nothing, or that is no list of sources, as the interval <c>[0, 1]</c> is not.</summary>
    private List<MarkdownNode>? Cite(string group, SourceSpan span)
    {
        var nodes = new List<MarkdownNode>();
        foreach (var item in group[1..^1].Split(',', StringSplitOptions.TrimEntries))
        {
            if (!int.TryParse(item, NumberStyles.None, CultureInfo.InvariantCulture, out var number)) return null;

            var citation = cite(number, span);
            if (citation is null && item[0] == '0') return null;
            nodes.Add(citation ?? (MarkdownNode)new TextNode($"[{item}]") { Span = span });
        }

        return nodes.Exists(node => node is ElementNode) ? nodes : null;
    }
}
