namespace MarkdownBlazor;

/// <summary>Captions for images, formulas and frames, which share a paragraph with them.</summary>
/// <param name="triggerOf">The trigger for a kind of subject, or null.</param>
/// <param name="takesAnyText">Whether text after a paragraph's one leading image needs no trigger.</param>
/// <param name="context">The run.</param>
internal sealed class InlineCaptions(Func<string, string?> triggerOf, bool takesAnyText, PluginContext context)
{
    /// <summary>Whether a subject stands in text that has no paragraph around it: in a tight list, or in raw HTML for a frame.</summary>
    public static bool HasLooseSubject(Nodes siblings, ParentNode? parent) =>
        siblings.Any(node => KindOf(node) is { } kind && (kind == "iframe" || parent?.Construct == Construct.ListItem));

    public Nodes InTightItem(Nodes siblings)
    {
        var length = siblings.TakeWhile(node => !node.Holds.Overlaps(ConstructSet.BlockElement)).Count();
        return Cut(siblings[..length], null) is { } cut ? cut.AddRange(siblings[length..]) : siblings;
    }

    public Nodes InParagraph(ElementNode paragraph) => Cut(paragraph.Children, paragraph) ?? [paragraph];

    private static string? KindOf(MarkdownNode node) => node switch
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
            while (next < text.Length && KindOf(text[next]) != "image" && (KindOf(text[next]) != kind || text[next - 1] is not TextNode { Value: [.., '\n'] })) next++;

            var stretch = text[i..next];
            if (CaptionLines.Find(stretch, trigger, context) is [var start, ..] && CaptionLines.Split(stretch, start, trigger.Length, context) is ([var subject], { IsEmpty: false } caption))
            {
                AddText(text[done..i]);
                result.Add(CaptionLines.Figure(subject, caption));
                done = next;
            }
            i = Math.Max(i, done - 1);
            if (kind != "image" && done != next) i = next - 1;
        }

        if (done == 0 && takesAnyText && text is [var first, _, ..] && KindOf(first) == "image" && !text[1..].Hold(Construct.Image) && NodeText.Trim(text.AsSpan()[1..]) is { IsEmpty: false } any)
        {
            result.Add(CaptionLines.Figure(first, any));
            done = text.Length;
        }
        if (done == 0) return null;

        AddText(text[done..]);
        if (paragraph is not null) result[0] = ((ElementNode)result[0]).WithAttributes(paragraph.Attributes);
        return [.. result];

        void AddText(Nodes nodes)
        {
            if (NodeText.Trim(nodes.AsSpan()) is not { IsEmpty: false } trimmed) return;
            result.AddRange(paragraph is null ? trimmed : [paragraph with { Attributes = [], Children = trimmed }]);
        }
    }
}
