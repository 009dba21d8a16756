using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Features.Citations;

/// <summary>Puts a citation after the last text before a range's end, and outside any link or code.</summary>
internal sealed class RangeMarker(Placement placement, Func<ElementNode> cite, PluginContext context)
{
    public Nodes Mark(Nodes blocks)
    {
        foreach (var block in blocks)
        {
            if (StartsBefore(block) && !placement.IsAfter(EndOf(block))) return TryMark(blocks) ?? blocks;
        }

        return blocks;
    }

    private bool StartsBefore(MarkdownNode node) =>
        node.Span is { Length: > 0, File: null } && placement.IsAfter(context.GetPosition(node.Span));

    private SourcePosition EndOf(MarkdownNode node) => context.GetPosition(node.Span.Slice(node.Span.Length, 0));

    private Nodes? TryMark(Nodes nodes)
    {
        for (var i = nodes.Length - 1; i >= 0; i--)
        {
            if (TryMark(nodes[i]) is not { } marked) continue;

            // Citations at one place keep the order of their sources.
            var end = i + 1;
            while (marked[^1] is ElementNode { Construct: Construct.Citation }
                && end < nodes.Length
                && nodes[end] is ElementNode { Construct: Construct.Citation })
            {
                end++;
            }

            return [.. nodes.AsSpan(..i), .. marked.AsSpan(..^1), .. nodes.AsSpan((i + 1)..end), marked[^1], .. nodes.AsSpan(end..)];
        }

        return null;
    }

    private Nodes? TryMark(MarkdownNode node)
    {
        // An element that the text only implies, such as tbody, has no position.
        if (node is ParentNode { Span.Length: 0 } implied) return NumberMarker.IsClosed(implied) ? null : TryMarkInside(implied);
        if (!StartsBefore(node) || NodeText.IsBlank(node)) return null;
        if (node is TextNode text) return Split(text);
        if (node is not ParentNode parent) return null;

        var isBlock = parent is ElementNode { Tag.IsInline: false };
        if (NumberMarker.IsClosed(parent)) return [parent, isBlock ? new ElementNode("p", cite()) : cite()];

        var end = EndOf(parent);
        var hasEnded = end == placement.Position || placement.IsAfter(end);
        return !isBlock && hasEnded ? [parent, cite()] : TryMarkInside(parent);
    }

    private Nodes? TryMarkInside(ParentNode parent) => TryMark(parent.Children) is { } children ? [parent.WithChildren(children)] : null;

    private Nodes Split(TextNode text)
    {
        var source = context.GetSource(text.Span);
        var start = context.GetPosition(text.Span);
        var lineStart = 1 - start.Column;
        for (var line = start.Line; line < placement.Position.Line && lineStart < source.Length; line++)
        {
            lineStart = source.LineEnd(Math.Max(0, lineStart)) + 1;
        }

        var inSource = Math.Min(lineStart + placement.Position.Column - 1, source.Length);
        var at = inSource == source.Length ? text.Value.Length : IndexAfter(source.AsSpan(0, inSource), text.Value);
        if (at < text.Value.Length && char.IsLowSurrogate(text.Value[at])) at++;
        if (at == text.Value.Length) return [text, cite()];

        var before = new TextNode(text.Value[..at]) { Span = text.Span.Slice(0, inSource) };
        var after = new TextNode(text.Value[at..]) { Span = text.Span.Slice(inSource, source.Length - inSource) };
        return [before, cite(), after];
    }

    /// <summary>The source has escapes and quote marks that the text lacks, so its last character is found by counting its kind.</summary>
    private static int IndexAfter(ReadOnlySpan<char> source, string text)
    {
        var at = 0;
        for (var count = source.Count(source[^1]); count > 0; count--)
        {
            at = text.IndexOf(source[^1], at) + 1;
            if (at == 0) break;
        }

        return at > 0 && at <= source.Length ? at : Math.Min(source.Length, text.Length);
    }
}
