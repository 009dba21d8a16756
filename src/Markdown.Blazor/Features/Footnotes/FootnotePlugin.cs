using System.Globalization;
using MarkdownBlazor.Features.Attributes;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Footnotes;

/// <summary>Numbers footnotes in the order of their first calls, and lists them at the end.</summary>
internal sealed class FootnotePlugin() : MarkdownPlugin("footnotes", PluginStage.Parse, PluginScope.Element)
{
    public override void Configure(MarkdownSyntax syntax) => FootnoteParser.Install(syntax);

    public override Nodes Transform(Nodes nodes, PluginContext context) =>
        nodes.Hold(Construct.FootnoteCall) ? Number(nodes, context, null) : nodes;

    internal override Nodes Conclude(IReadOnlyList<ElementNode> asides, PluginContext context)
    {
        if (asides.Count == 0) return [];
        var unlisted = new Dictionary<string, ElementNode>();
        foreach (var note in asides) unlisted.TryAdd(KeyOf(note), note);

        // A footnote's text can call another, which then joins the end of the list.
        var keys = unlisted.Keys.Select(key => (Key: key, Number: context.Tally(TallyKind.FootnoteNumber, key, 0)))
            .Where(note => note.Number > 0)
            .OrderBy(note => note.Number)
            .Select(note => note.Key)
            .ToList();
        var listed = new List<(string Key, ElementNode Source, Nodes Content)>();
        for (var i = 0; i < keys.Count; i++)
        {
            if (unlisted.TryGetValue(keys[i], out var note)) listed.Add((keys[i], note, Number(note.Children, context, keys)));
        }

        foreach (var unused in context.IsStreaming
            ? []
            : asides.Except<ElementNode>(listed.Select(note => note.Source), ReferenceEqualityComparer.Instance))
        {
            context.Report(
                unused.Span,
                DiagnosticCodes.UnusedFootnote,
                $"The footnote {Notice.Quote(((FootnoteInfo)unused.Info!).Label)} is never called, or is defined twice, and is not shown.",
                DiagnosticSeverity.Info);
        }
        if (listed.Count == 0) return [];

        var list = new ElementNode("ol", [.. listed.Select(note => Item(note.Key, note.Source with { Children = note.Content }, context))]);
        ImmutableArray<NodeAttribute> attributes =
        [
            NodeAttribute.Trusted("class", "md-footnotes"),
            NodeAttribute.Trusted("role", "doc-endnotes"),
            NodeAttribute.Trusted("aria-label", context.Options.Labels["Footnotes"]),
        ];
        return [new ElementNode("section", list) { Construct = Construct.Footnotes, IsTrusted = true, Attributes = attributes }];
    }

    private static string KeyOf(ElementNode element) => FootnoteParser.KeyOf(((FootnoteInfo)element.Info!).Label);

    /// <summary>A heading's id holds no colon, so these never collide with one.</summary>
    private static string NoteId(long number) => string.Create(CultureInfo.InvariantCulture, $"fn:{number}");

    private static string CallId(long number, long call) =>
        string.Create(CultureInfo.InvariantCulture, $"fnref:{number}{(call > 1 ? "-" : "")}{(call > 1 ? call : null):D}");

    private static Nodes Number(Nodes nodes, PluginContext context, List<string>? newKeys) =>
        nodes.Rewrite<ElementNode>(Construct.FootnoteCall, call =>
        {
            if (call is not { Children.IsEmpty: true, Info: FootnoteInfo }) return [call];
            var key = KeyOf(call);
            var number = context.Tally(TallyKind.FootnoteNumber, key, 0);
            if (number == 0)
            {
                number = context.Tally(TallyKind.Footnotes, "", 1) + 1;
                context.Tally(TallyKind.FootnoteNumber, key, (int)number);
                newKeys?.Add(key);
            }

            // What the author wrote in braces belongs on the link. Its id must stay, for the way back, so the author's goes around it.
            var link = new ElementNode(HtmlTag.A, Construct.None, call.Span)
            {
                Attributes = call.Attributes.Merge(
                [
                    NodeAttribute.Trusted("href", $"#{NoteId(number)}"),
                    NodeAttribute.Trusted("id", CallId(number, context.Tally(TallyKind.FootnoteCalls, key, 1) + 1)),
                    NodeAttribute.Trusted("role", "doc-noteref"),
                ]),
                Children = [new TextNode(number.ToString(CultureInfo.InvariantCulture))],
            };
            return [call with
            {
                Attributes =
                    [NodeAttribute.Trusted("class", "md-footnote-call"), .. call.Attributes.Where(attribute => attribute.Is("id"))],
                Children = [link],
            }];
        });

    private static ElementNode Item(string key, ElementNode note, PluginContext context)
    {
        var (number, calls) = (context.Tally(TallyKind.FootnoteNumber, key, 0), context.Tally(TallyKind.FootnoteCalls, key, 0));
        Nodes backlinks = [.. Enumerable.Range(1, (int)calls).Select(call => new ElementNode(HtmlTag.A, Construct.FootnoteBacklink, default)
        {
            Attributes =
            [
                NodeAttribute.Trusted("href", $"#{CallId(number, call)}"),
                NodeAttribute.Trusted("class", "md-footnote-back"),
                NodeAttribute.Trusted("role", "doc-backlink"),
                NodeAttribute.Trusted(
                    "aria-label", $"{context.Options.Labels["Back to reference"]} {CallId(number, call)["fnref:".Length..]}"),
            ],

            // The variation selector asks for the arrow as text, not as an emoji.
            Children = [new TextNode("\u21A9\uFE0E")],
        })];
        var end = note.Children.Length;
        while (end > 0 && note.Children[end - 1] is ElementNode { Construct: Construct.Wrapper }) end--;
        var children = end > 0 && note.Children[end - 1] is ElementNode { Construct: Construct.Paragraph } last
            ? note.Children.SetItem(end - 1, last with { Children = last.Children.AddRange(backlinks) })
            : note.Children.AddRange(backlinks);
        return note with { Attributes = [NodeAttribute.Trusted("id", NoteId(number))], Children = children };
    }
}
