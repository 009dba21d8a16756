using MarkdownBlazor.Plugins;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Captions;

/// <summary>A place in running text: a text node, and an index in it.</summary>
internal readonly record struct TextPlace(int Node, int Index);

/// <summary>Finds and cuts out the lines of running text that are captions.</summary>
internal static class CaptionLines
{
    public static SourceSpan SpanOf(Nodes text) => text[0].Span.Through(text[^1].Span);

    public static ElementNode Figure(MarkdownNode subject, Nodes caption)
    {
        var span = SpanOf(caption);
        return new(HtmlTag.Named("figure"), Construct.Figure, subject.Span.Through(span))
        {
            Attributes = [NodeAttribute.Trusted("class", "md-figure")],
            Children = [subject, new ElementNode(HtmlTag.Named("figcaption"), Construct.Caption, span) { Children = caption }],
        };
    }

    /// <summary>
    /// The lines that start with a trigger. One that was written with an escape or an entity, or made in code, does not count.
    /// </summary>
    public static List<TextPlace> Find(Nodes text, string trigger, PluginContext context)
    {
        var places = new List<TextPlace>();
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] is not TextNode { Value: var value, Span: { Anchor: not null } span }
                || !value.Contains(trigger, StringComparison.Ordinal)
                || (span.Length != value.Length && !context.GetSource(span).Contains(trigger, StringComparison.Ordinal)))
            {
                continue;
            }
            for (var at = i == 0 ? 0 : value.LineEnd(0) + 1; at < value.Length; at = value.LineEnd(at) + 1)
            {
                if (value.AsSpan(at).StartsWith(trigger)) places.Add(new(i, at));
            }
        }
        return places;
    }

    /// <summary>What stands before a place, and what follows some characters after it, both trimmed.</summary>
    public static (Nodes Before, Nodes After) Split(Nodes text, TextPlace place, int skipped, PluginContext context)
    {
        var node = (TextNode)text[place.Node];
        var (before, after) =
            (TextCutter.Split(node, place.Index, context).Before, TextCutter.Split(node, place.Index + skipped, context).After);
        return (NodeText.Trim([.. text.AsSpan(0, place.Node), before]), NodeText.Trim([after, .. text.AsSpan()[(place.Node + 1)..]]));
    }

    /// <summary>A paragraph with only some of its text, and the place of that.</summary>
    public static ElementNode WithText(ElementNode paragraph, Nodes text)
    {
        var span = SpanOf(text);
        return paragraph with { Children = text, Span = span.Anchor is null ? paragraph.Span : span };
    }

    public static (Nodes Line, Nodes Others) FirstLine(Nodes text, PluginContext context)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] is TextNode { Value: var value } && value.IndexOf('\n') is >= 0 and var end)
                return Split(text, new(i, end), 1, context);
        }
        return (text, []);
    }
}
