using MarkdownBlazor.Tree;
using MarkdownBlazor.Values;

namespace MarkdownBlazor.Features.Data;

/// <summary>Finds the placeholders in text.</summary>
internal static class PlaceholderRules
{
    public static bool Read(InlineReader reader)
    {
        if (Placeholder.Read(reader.Rest) is { Length: var length })
            return reader.Add(DataNode.Value(reader.Rest[..length].ToString()), length);
        var isHalf = reader.Rest.Length == 1 || Placeholder.IsUnfinished(reader.Rest);
        return isHalf && reader.IsCutAt(reader.Rest.Length) && reader.HoldBack();
    }

    /// <summary>A dollar starts no formula that would end at a placeholder's own.</summary>
    public static bool SkipCurrencySign(InlineReader reader)
    {
        var after = reader.Rest[1..];
        var next = after.IndexOfAny('$', '\n');
        if (next < 1 || after[next] != '$') return false;

        // In "$a_{$b}" the brace is TeX's.
        var isTex = after[..(next - 1)].IndexOfAny("\\{_^") >= 0;
        var rest = after[(next - 1)..];
        var isHalf = reader.IsCutAt(reader.Rest.Length) && Placeholder.IsUnfinished(rest);
        return !isTex && (isHalf || Placeholder.Read(rest) is not null) && reader.Skip(1);
    }

    /// <summary>The text in a block of HTML is not Markdown, so no inline rule has seen it.</summary>
    public static Nodes ReadInHtml(Nodes nodes, PluginContext context) => nodes.Rewrite<ElementNode>(Construct.RawHtml, element =>
    {
        if (element.Tag.Has(TagTraits.RawText) || element.Name is "pre" or "code") return [element];
        var children = new NodeListEditor(element.Children);
        for (var i = 0; i < element.Children.Length; i++)
        {
            var mayGrow = element.IsUnfinished && i == element.Children.Length - 1;
            if (element.Children[i] is TextNode text && HasUnescaped(text, context)) children.AddRange(Split(text, mayGrow));
            else children.Add(element.Children[i]);
        }
        return [element.WithChildren(children.ToNodes())];
    });

    private static bool HasUnescaped(TextNode text, PluginContext context) =>
        text.Value.Contains("{$", StringComparison.Ordinal)
        && context.GetSource(text.Span) is var typed
        && typed.Contains("{$", StringComparison.Ordinal)
        && !typed.Contains("\\{$", StringComparison.Ordinal);

    private static Nodes Split(TextNode text, bool mayGrow)
    {
        var value = text.Value;
        var last = value.LastIndexOf('{');
        if (mayGrow && Placeholder.IsUnfinished(value.AsSpan(last).TrimEnd('\n'))) value = value[..last];

        var nodes = new List<MarkdownNode>();
        var copied = 0;
        for (var at = 0; Placeholder.Find(value, ref at) is { } placeholder; at = copied)
        {
            if (at > copied) nodes.Add(new TextNode(value[copied..at]) { Span = SpanOf(copied, at) });
            copied = at + placeholder.Length;
            nodes.Add(DataNode.Value(value[at..copied]) with { Span = SpanOf(at, copied) });
        }
        if (copied < value.Length) nodes.Add(new TextNode(value[copied..]) { Span = SpanOf(copied, value.Length) });
        return [.. nodes];

        SourceSpan SpanOf(int start, int end) => end <= text.Span.Length ? text.Span.Slice(start, end - start) : text.Span;
    }
}
