namespace MarkdownBlazor.Features.Citations;

/// <summary>Turns numbers in square brackets, and the ends of cited ranges, into citations of one answer's sources.</summary>
internal sealed class CitationPlugin : MarkdownPlugin
{
    private readonly Citation[] _citations;
    private readonly List<Placement> _placements;

    // Only a whole block tells which node is the last before a range's end.
    private CitationPlugin(Citation[] citations, List<Placement> placements)
        : base("citations", PluginStage.Compile, placements.Count == 0 ? PluginScope.Node : PluginScope.Block)
    {
        _citations = citations;
        _placements = placements;
    }

    /// <summary>Gives the earlier plugin again if it would do the same, so that nothing is parsed anew.</summary>
    public static CitationPlugin? For(IReadOnlyList<Citation>? citations, string text, CitationPlugin? earlier = null)
    {
        if (citations is not { Count: > 0 }) return null;

        var placements = Placement.Find(citations, text);
        return earlier?.Matches(citations, placements) == true ? earlier : new([.. citations], placements);
    }

    public override Nodes Transform(Nodes nodes, PluginContext context)
    {
        foreach (var placement in _placements)
        {
            nodes = new RangeMarker(placement, () => Cite(placement.Number, default, context)!, context).Mark(nodes);
        }

        return new NumberMarker((number, span) => Cite(number, span, context), context).Mark(nodes);
    }

    private bool Matches(IReadOnlyList<Citation> citations, List<Placement> placements)
    {
        if (placements.Count != _placements.Count || !citations.SequenceEqual(_citations)) return false;

        for (var i = 0; i < placements.Count; i++)
        {
            if (!placements[i].SameAs(_placements[i])) return false;
        }

        return true;
    }

    private ElementNode? Cite(int number, SourceSpan span, PluginContext context)
    {
        for (var i = 0; i < _citations.Length; i++)
        {
            if ((_citations[i].Number ?? i + 1) == number) return CitationMarkup.Of(_citations[i], number, span, context);
        }

        return null;
    }
}
