using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing;

/// <summary>A stretch of a document, and what the parser found in it besides nodes. The spans in it count from its anchor.</summary>
internal class ParsedPiece(SourceAnchor anchor)
{
    /// <summary>Most pieces have none of these, and a mounted view holds every piece.</summary>
    private Findings? _findings;

    public SourceAnchor Anchor => anchor;

    public int Start => anchor.Offset;

    public int Length { get; set; }

    public int End => Start + Length;

    /// <summary>How far past its end the parsers looked.</summary>
    public int Lookahead { get; set; }

    public List<Definition>? Definitions => _findings?.Definitions;

    /// <summary>The definitions that it asked for, and what they said.</summary>
    public List<(string Key, LinkTarget? Target)>? Lookups => _findings?.Lookups;

    /// <summary>The nodes that it keeps out of the flow, for a plugin to place at the document's end.</summary>
    public List<ElementNode>? Asides => _findings?.Asides;

    public List<Notice>? ParseNotices => _findings?.Notices;

    private Findings Found => _findings ??= new();

    public void Add(Definition definition)
    {
        definition.Attach(anchor);
        (Found.Definitions ??= []).Add(definition);
    }

    /// <summary>One inside another is finished first, but the list is in source order, as that of all pieces together must be.</summary>
    public void Add(ElementNode aside)
    {
        var asides = Found.Asides ??= [];
        var index = asides.Count;
        while (index > 0 && asides[index - 1].Span.Start > aside.Span.Start) index--;
        asides.Insert(index, aside);
    }

    public void Add(Notice notice, LimitOptions limits) => Notice.AddTo(Found.Notices ??= [], notice, limits);

    public void AddLookup(string key, LinkTarget? target) => (Found.Lookups ??= new(1)).Add((key, target));

    private sealed class Findings
    {
        public List<Definition>? Definitions { get; set; }

        public List<(string Key, LinkTarget? Target)>? Lookups { get; set; }

        public List<ElementNode>? Asides { get; set; }

        public List<Notice>? Notices { get; set; }
    }
}
