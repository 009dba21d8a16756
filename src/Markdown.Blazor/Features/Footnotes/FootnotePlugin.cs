using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.Footnotes;

/// <summary>Numbers footnotes in the order of their first calls, and lists them at the end.</summary>
internal sealed class FootnotePlugin() : MarkdownPlugin("footnotes", PluginStage.Parse, PluginScope.Node)
{
    public override void Configure(MarkdownSyntax syntax) => FootnoteParser.Install(syntax);

    internal override ConstructSet? Subjects => Construct.FootnoteCall;

    public override Nodes Transform(Nodes nodes, PluginContext context)
    {
        if (!nodes.Hold(Construct.FootnoteCall)) return nodes;
        if (context.Processor.Syntax.Allows(Leniency.EarlyFootnotes)) nodes = EarlyCalls.Resolve(nodes, context);
        nodes = new GuardedNotes(this, context).ListInside(nodes);
        return new FootnoteList(context).Number(nodes);
    }

    internal override Nodes Conclude(IReadOnlyList<ElementNode> asides, PluginContext context)
    {
        if (asides.Count == 0) return [];
        var notes = new Dictionary<string, ElementNode>();
        foreach (var note in asides)
        {
            if (!note.IsGuard) notes.TryAdd(FootnoteList.KeyOf(note), note);
        }

        var list = new FootnoteList(context);
        list.Resume(notes.Keys);
        var section = list.Conclude(notes.GetValueOrDefault);
        if (context.IsStreaming) return section;

        foreach (var note in asides)
        {
            var key = FootnoteList.KeyOf(note);
            var isListed = list.IsCalled(key) && ReferenceEquals(notes.GetValueOrDefault(key), note);
            if (isListed || GuardedNotes.HasListed(key, context)) continue;
            context.Report(
                note.Span,
                DiagnosticCodes.UnusedFootnote,
                $"The footnote {Notice.Quote(((FootnoteInfo)note.Info!).Label)} is never called, or is defined twice, and is not shown.",
                DiagnosticSeverity.Info);
        }
        return section;
    }

    public override NodeSpelling? Spell(ParentNode node, SpellingContext context) => FootnoteWriting.Spell(node, context);

    public override void ConfigureStorage(MarkdownStorage storage)
    {
        storage.TrustElement(static element => element is { Name: "section", Construct: Construct.Footnotes });
        storage.TrustAttribute(static (_, attribute) => attribute is ("role", "doc-noteref" or "doc-backlink" or "doc-endnotes"));
    }

    internal override void ConfigureWriting(WritingRules rules) => rules.Escapes.Add(FootnoteWriting.Escape);
}
