using System.Globalization;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Security;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Plugins;

/// <summary>Parses another text apart, with its own definitions and secrets, and hands its nodes to the document.</summary>
internal static class Inclusion
{
    public static Nodes Read(MarkdownPlugin caller, string file, string text, Func<Nodes, Nodes>? select, PluginContext context)
    {
        var (tree, notes) = context.Processor.ParseApart(text, file);
        foreach (var (code, severity, position, message) in tree.Diagnostics)
        {
            var place = new SourceAnchor(0) { StoredPosition = position with { File = file } };
            context.Report(new(place, 0, 0), code, message, severity);
        }

        var nodes = ReferenceGrowth.Limit(tree.Children, context);
        if (!notes.IsEmpty)
        {
            // Each file has its own [^1].
            var suffix = string.Create(CultureInfo.InvariantCulture, $"~{context.Tally(TallyKind.Inclusions, "", 1) + 1}");
            nodes = Relabel(nodes, suffix);
            notes = Relabel(notes, suffix);
        }

        foreach (var plugin in context.Processor.Plugins)
        {
            if (plugin == caller) break;
            nodes = plugin.Transform(nodes, context);
        }
        if (select is not null) nodes = select(nodes);
        if (!notes.IsEmpty) context.SetAside(CalledNotes(nodes, notes));
        return DepthLimit.Apply(nodes, context.Options.Limits, notice => context.ReportTooDeep(notice.Span));
    }

    private static Nodes Relabel(Nodes nodes, string suffix) => nodes.Rewrite<ElementNode>(element =>
        [element.Info is FootnoteInfo note ? element with { Info = new FootnoteInfo(note.Label + suffix) } : element]);

    /// <summary>A note that only the parts which were left out call is not unused.</summary>
    private static List<ElementNode> CalledNotes(Nodes nodes, Nodes notes)
    {
        var uncalled = new Dictionary<string, ElementNode>();
        foreach (var note in notes) uncalled.TryAdd(KeyOf((ElementNode)note), (ElementNode)note);

        var called = new List<ElementNode>();
        var calls = nodes.Find(Construct.FootnoteCall);
        for (var i = 0; i < calls.Count; i++)
        {
            if (calls[i] is not ElementNode call || !uncalled.Remove(KeyOf(call), out var note)) continue;
            called.Add(note);
            note.Children.Find(Construct.FootnoteCall, calls);
        }
        return called;
    }

    private static string KeyOf(ElementNode element) => element.Info is FootnoteInfo note ? LinkLabel.Normalize(note.Label) : "";
}
