using MarkdownBlazor.Plugins;

namespace MarkdownBlazor.Documents;

/// <summary>Runs the plugins on new segments, and again on old ones whose answers from the rest of the document have changed.</summary>
internal sealed class SegmentTransformer
{
    private readonly LiveDocument _document;
    private readonly Ledger _ledger = new();
    private readonly PluginContext _context;
    private readonly PluginChain _chain;
    private bool _hasLookedAhead;

    public SegmentTransformer(LiveDocument document)
    {
        (_document, _chain) = (document, document.Processor.Chain);
        _context = new(document, _ledger);
    }

    /// <summary>What follows the last block.</summary>
    public Segment Trailer { get; private set; } = new(PreparedSource.Origin);

    /// <summary>What the plugins that need the whole document made of it.</summary>
    public Segment Whole { get; private set; } = new(PreparedSource.Origin);

    /// <summary>The segments that the last pass transformed.</summary>
    public List<Segment> Fresh { get; } = [];

    /// <summary>Returns the first segment whose output may differ.</summary>
    public int Run(List<Segment> segments, Damage damage, bool isTrailerStale)
    {
        Fresh.Clear();
        var first = Math.Min(damage.First, segments.Count);
        for (var i = first - 1; i >= 0 && _hasLookedAhead; i--)
        {
            if (segments[i].LooksAhead && !StillHolds(segments[i])) first = i;
        }

        _ledger.Begin(first == 0 ? 0 : segments[first - 1].ClaimsEnd);
        if (damage.LostClaims) _ledger.Rewind();
        for (var i = first; i < segments.Count; i++)
        {
            var segment = segments[i];
            if (!IsReusable(segment)) Begin(segment).Output = _chain.TransformBlock(segment.Parsed, _context);
            segment.ClaimsEnd = _ledger.Position;
            _hasLookedAhead |= segment.LooksAhead;
        }

        if (isTrailerStale || damage.ChangedAsides || _document.HasIncludedAsides || !IsReusable(Trailer))
        {
            Begin(Trailer);
            var nodes = _chain.Conclude(_document.Asides, _context).AddRange(_document.Source.Trailing);
            Trailer.Output = nodes.IsEmpty ? nodes : _chain.TransformBlock(nodes, _context);
        }
        return first;
    }

    public Nodes RunWhole(Nodes nodes) => Begin(Whole).Output = _chain.TransformWhole(nodes, _context);

    /// <summary>Has the main plugin of the parse stage turn the text into nodes.</summary>
    public void ParseWith(MarkdownPlugin main, string text, Segment segment)
    {
        _ledger.Begin(0);
        _context.Segment = segment;
        segment.Parsed = main.Parse(text, _context);
        (segment.ParseNotices, segment.Notices) = (segment.Notices, null);
    }

    private bool StillHolds(Segment segment)
    {
        foreach (var holds in segment.Questions!)
        {
            if (!holds(_document)) return false;
        }
        return true;
    }

    private bool IsReusable(Segment segment) =>
        !segment.Output.IsDefault && (segment.Questions is null || StillHolds(segment)) && _ledger.TryPass(segment.Claims);

    private Segment Begin(Segment segment)
    {
        if (segment.IsReleased) _document.Restore(segment);
        if (segment.Claims is not null) _ledger.Rewind();
        (segment.Claims, segment.Notices, segment.Questions, segment.LooksAhead) = (null, null, null, false);
        segment.IncludedAsides = null;
        Fresh.Add(segment);
        return _context.Segment = segment;
    }
}
