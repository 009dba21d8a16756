using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Captions;

/// <summary>Captions for images, formulas and frames, which share a paragraph with them.</summary>
/// <param name="triggerOf">The trigger for a kind of subject, or null.</param>
/// <param name="takesAnyText">Whether text after a paragraph's one leading image needs no trigger.</param>
/// <param name="context">The run.</param>
internal sealed class InlineCaptions(Func<string, string?> triggerOf, bool takesAnyText, PluginContext context)
{
    /// <summary>Captions in text that has no paragraph around it: in a tight list, or in a block of HTML for a frame.</summary>
    public Nodes InBareText(Nodes siblings, ParentNode? parent)
    {
        var isItem = parent?.Construct == Construct.ListItem;
        if (!isItem && (!HoldsBlocks(parent) || triggerOf("iframe") is null || !siblings.Any(node => KindOf(node) == "iframe")))
            return siblings;

        var result = new NodeListEditor(siblings);
        for (var (start, end) = (0, 0); start < siblings.Length; start = end)
        {
            while (end < siblings.Length && !siblings[end].Holds.Overlaps(ConstructSet.BlockElement)) end++;
            if (end == start) result.Add(siblings[end++]);
            else result.AddRange(Cut(siblings[start..end], null) ?? siblings[start..end]);
        }

        return result.ToNodes();

        static bool HoldsBlocks(ParentNode? parent) =>
            parent is not ElementNode element
            || element.Construct is Construct.BlockQuote or Construct.Admonition
            || element.Name is "div" or "section" or "details";
    }

    public Nodes InParagraph(ElementNode paragraph) => Cut(paragraph.Children, paragraph) ?? [paragraph];

    /// <summary>The text that an image stood in is gone once it has a figure of its own.</summary>
    private static ElementNode Figure(MarkdownNode subject, Nodes caption) => CaptionLines.Figure(
        ImmutableArray.Create(subject)
            .Rewrite<ElementNode>(Construct.Image, static image =>
                [image.Info is ImageInfo info ? image with { Info = info with { IsInRunningText = false } } : image])[0],
        caption);

    /// <summary>The kind of a subject that shares a paragraph with its caption, or null.</summary>
    public static string? KindOf(MarkdownNode node) => node switch
    {
        ElementNode { Name: "img" } or ElementNode { Name: "a", Children: [ElementNode { Name: "img" }] } => "image",
        ElementNode { Construct: Construct.InlineMath } => "inlineMath",
        ElementNode { Name: "iframe" } => "iframe",
        _ => null,
    };

    /// <summary>Returns null if the text has no caption.</summary>
    private Nodes? Cut(Nodes text, ElementNode? paragraph)
    {
        var (result, done) = (new List<MarkdownNode>(), 0);
        for (var i = 0; i < text.Length; i++)
        {
            if (KindOf(text[i]) is not { } kind || triggerOf(kind) is not { } trigger) continue;
            var next = i + 1;
            while (next < text.Length
                && KindOf(text[next]) != "image"
                && (KindOf(text[next]) != kind || text[next - 1] is not TextNode { Value: [.., '\n'] }))
            {
                next++;
            }

            var stretch = text[i..next];
            if (CaptionLines.Find(stretch, trigger, context) is [var start, ..]
                && CaptionLines.Split(stretch, start, trigger.Length, context)
                    is ([var subject, .. var between], { IsEmpty: false } caption))
            {
                AddText(text[done..i]);
                result.Add(Figure(subject, caption));
                AddText(between);
                done = next;
            }
            i = Math.Max(i, done - 1);
            if (kind != "image" && done != next) i = next - 1;
        }

        if (done == 0
            && takesAnyText
            && text is [var first, _, ..]
            && KindOf(first) == "image"
            && !text[1..].Hold(Construct.Image)
            && AfterBreaks(text.AsSpan()[1..]) is { IsEmpty: false } any)
        {
            result.Add(Figure(first, any));
            done = text.Length;
        }
        if (done == 0) return null;

        AddText(text[done..]);
        if (paragraph is not null) result[0] = ((ElementNode)result[0]).WithAttributes(paragraph.Attributes);
        return [.. result];

        void AddText(Nodes nodes)
        {
            if (NodeText.Trim(nodes.AsSpan()) is not { IsEmpty: false } trimmed) return;
            result.AddRange(paragraph is null ? trimmed : [CaptionLines.WithText(paragraph, trimmed) with { Attributes = [] }]);
        }
    }

    /// <summary>Authors put a caption under its image with a <c>br</c>, which the figure makes needless.</summary>
    private static Nodes AfterBreaks(ReadOnlySpan<MarkdownNode> text)
    {
        while (text is [ElementNode { Name: "br" }, ..] || (text is [TextNode first, ..] && string.IsNullOrWhiteSpace(first.Value)))
            text = text[1..];
        return NodeText.Trim(text);
    }
}
