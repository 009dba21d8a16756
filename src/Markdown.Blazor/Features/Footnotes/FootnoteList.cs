using System.Globalization;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Footnotes;

/// <summary>The calls and notes of one list. The document's own is numbered, and one inside a guard is lettered.</summary>
/// <param name="context">Keeps the counts, which run from block to block.</param>
/// <param name="scope">What sets this list's ids and counts apart. It is empty for the document's own.</param>
internal sealed class FootnoteList(PluginContext context, string scope = "")
{
    private const int Letters = 26;

    /// <summary>The notes that are called, in the order of their numbers.</summary>
    private readonly List<string> _keys = [];

    public static string KeyOf(ElementNode element) => FootnoteParser.KeyOf(((FootnoteInfo)element.Info!).Label);

    public bool IsCalled(string key) => NumberOf(key) > 0;

    /// <summary>Takes over those of the notes that earlier blocks have called.</summary>
    public void Resume(IEnumerable<string> keys) => _keys.AddRange(keys.Where(IsCalled).OrderBy(NumberOf));

    /// <summary>Makes links of the calls that are this list's.</summary>
    public Nodes Number(Nodes nodes) => GuardedNotes.RewriteOwnCalls(nodes, context.Processor.Components, call => [Link(call)]);

    /// <summary>The section with the notes that are called, or nothing.</summary>
    public Nodes Conclude(Func<string, ElementNode?> findNote)
    {
        // A footnote's text can call another, which then joins the end of the list.
        var notes = new List<ElementNode>();
        for (var i = 0; i < _keys.Count; i++)
        {
            if (findNote(_keys[i]) is { } note) notes.Add(note with { Children = Number(note.Children) });
        }
        if (notes.Count == 0) return [];
        GuardedNotes.Expect([.. notes], context);

        var list = new ElementNode("ol", [.. notes.Select(Item)]) { Attributes = scope.Length == 0 ? [] : [new("type", "a")] };
        ImmutableArray<NodeAttribute> attributes =
        [
            NodeAttribute.Trusted("class", "md-footnotes"),
            NodeAttribute.Trusted("role", "doc-endnotes"),
            NodeAttribute.Trusted("aria-label", context.Options.Labels["Footnotes"]),
        ];
        return [new ElementNode("section", list) { Construct = Construct.Footnotes, IsTrusted = true, Attributes = attributes }];
    }

    private static string Digits(long number) => number.ToString(CultureInfo.InvariantCulture);

    private static string Lettered(long number) =>
        number == 0 ? "" : Lettered((number - 1) / Letters) + (char)('a' + ((number - 1) % Letters));

    private long NumberOf(string key) => context.Tally(TallyKind.FootnoteNumber, scope + key, 0);

    private string Marker(long number) => scope.Length == 0 ? Digits(number) : Lettered(number);

    private string CallName(long number, long call) => call > 1 ? $"{Marker(number)}-{Digits(call)}" : Marker(number);

    /// <summary>A heading's id holds no colon, so these never collide with one.</summary>
    private string NoteId(long number) => $"fn:{scope}{Marker(number)}";

    private string CallId(long number, long call) => $"fnref:{scope}{CallName(number, call)}";

    private ElementNode Link(ElementNode call)
    {
        var key = KeyOf(call);
        var number = context.Tally(TallyKind.FootnoteNumber, scope + key, 0, call.Span);
        if (number == 0)
        {
            number = context.Tally(TallyKind.Footnotes, scope, 1, call.Span) + 1;
            context.Tally(TallyKind.FootnoteNumber, scope + key, (int)number, call.Span);
            _keys.Add(key);
        }

        // What the author wrote in braces belongs on the link. Its id must stay, for the way back, so the author's goes around it.
        var earlierCalls = context.Tally(TallyKind.FootnoteCalls, scope + key, 1, call.Span);
        var link = new ElementNode(HtmlTag.A, Construct.None, call.Span)
        {
            Attributes = call.Attributes.Merge(
            [
                NodeAttribute.Trusted("href", $"#{NoteId(number)}"),
                NodeAttribute.Trusted("id", CallId(number, earlierCalls + 1)),
                NodeAttribute.Trusted("role", "doc-noteref"),
            ]),
            Children = [new TextNode(Marker(number))],
        };
        return call with
        {
            Attributes = [NodeAttribute.Trusted("class", "md-footnote-call"), .. call.Attributes.Where(attribute => attribute.Is("id"))],
            Children = [link],
        };
    }

    private ElementNode Item(ElementNode note)
    {
        var key = KeyOf(note);
        var number = NumberOf(key);
        var calls = context.Tally(TallyKind.FootnoteCalls, scope + key, 0);
        Nodes backlinks = [.. Enumerable.Range(1, (int)calls).Select(call => Backlink(number, call))];

        var end = note.Children.Length;
        while (end > 0 && note.Children[end - 1] is ElementNode { Construct: Construct.Wrapper }) end--;
        var children = end > 0 && note.Children[end - 1] is ElementNode { Construct: Construct.Paragraph } last
            ? note.Children.SetItem(end - 1, last with { Children = last.Children.AddRange(backlinks) })
            : note.Children.AddRange(backlinks);
        return note with { Attributes = [NodeAttribute.Trusted("id", NoteId(number))], Children = children };
    }

    private ElementNode Backlink(long number, long call) => new(HtmlTag.A, Construct.FootnoteBacklink, default)
    {
        Attributes =
        [
            NodeAttribute.Trusted("href", $"#{CallId(number, call)}"),
            NodeAttribute.Trusted("class", "md-footnote-back"),
            NodeAttribute.Trusted("role", "doc-backlink"),
            NodeAttribute.Trusted("aria-label", $"{context.Options.Labels["Back to reference"]} {CallName(number, call)}"),
        ],

        // The variation selector asks for the arrow as text, not as an emoji.
        Children = [new TextNode("\u21A9\uFE0E")],
    };
}
