using MarkdownBlazor.Writing.Markdown;
using MarkdownBlazor.Writing.Markdown.Escaping;

namespace MarkdownBlazor.Features.Footnotes;

/// <summary>Writes calls and definitions back under the author's labels.</summary>
internal static class FootnoteWriting
{
    public static NodeSpelling? Spell(ParentNode node, SpellingContext context) => node switch
    {
        ElementNode { Construct: Construct.Footnotes, Children: [ElementNode list] } when HoldsNotes(list) =>
            NodeSpelling.As(list.Children),
        ElementNode { Construct: Construct.FootnoteCall, Info: FootnoteInfo note } call =>
            Whole(NodeSpelling.Inline($"[^{note.Label}]{Braces(context.Authored(call), context.Rules)}"), call),
        ElementNode { Info: FootnoteInfo note } => Whole(NodeSpelling.Prefixed($"[^{note.Label}]: ", node.Children, "    "), node),
        _ => null,
    };

    /// <summary>With notes in the document, all that looks like a call is escaped, so that a new note cannot make it one.</summary>
    public static void Escape(TextEscaper text)
    {
        var hasNotes = text.Writer.Holds.Overlaps(Construct.Footnotes);
        foreach (var at in text.Find('['))
        {
            if (hasNotes && text[at + 1] == '^') text.Escape(at);
        }

        // A colon would make a call at the start of a line a definition.
        foreach (var at in text.Find(':'))
        {
            if (text[at - 1] == ']' && text.IsMarkup(at - 1)) text.Escape(at);
        }
    }

    private static bool HoldsNotes(ElementNode list) =>
        !list.Children.IsEmpty && list.Children.All(item => item is ElementNode { Info: FootnoteInfo });

    /// <summary>HTML cannot stand for a footnote, so no attribute may cost it its spelling.</summary>
    private static NodeSpelling Whole(NodeSpelling spelling, ParentNode node) =>
        spelling with { Implies = [.. node.Attributes.Select(attribute => attribute.Name)] };

    /// <summary>What the author wrote in braces is on the link, apart from the id.</summary>
    private static string Braces(ElementNode call, WritingRules rules)
    {
        var attributes = call.Children is [ElementNode link] ? link.Attributes.AddRange(call.Attributes) : call.Attributes;
        return rules.CanAttach(call, attributes) ? AttributeSyntax.InBraces(attributes) : "";
    }
}
