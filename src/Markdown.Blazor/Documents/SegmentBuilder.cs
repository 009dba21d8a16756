using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Documents;

/// <summary>Makes segments of chunks.</summary>
internal sealed class SegmentBuilder(MarkdownProcessor processor, DefinitionTable definitions)
{
    private readonly BlockWalker _walker = new(processor, definitions);

    /// <summary>The farthest that any segment has looked past its end.</summary>
    public int LongestLookahead { get; private set; }

    public void Begin(BlockRun run) => (_walker.Run, _walker.ForeignInlines) = (run, null);

    /// <summary>Takes chunks until no tag is open.</summary>
    /// <param name="next">Gives the next chunk, or null at the text's end. There is at least one.</param>
    /// <param name="oldAnchor">The anchor of the segment that is replaced. With it, nodes that have not changed equal the old ones.</param>
    public Segment Build(Func<Chunk?> next, SourceAnchor? oldAnchor)
    {
        var first = next()!;
        return Build(first, next, oldAnchor?.Offset == first.Offset && processor.Syntax.Concealer is null ? oldAnchor : new(first.Offset));
    }

    public Segment Build(Chunk first, Func<Chunk?> next, SourceAnchor anchor)
    {
        var segment = new Segment(anchor) { Head = LongBlockHead.Of(first) };
        Add(first, segment);
        while (_walker.Builder.Depth > 0 && next() is { } chunk)
        {
            segment.Head = null;
            Add(chunk, segment);
        }
        _walker.Builder.Tags.EndOpenTags(isUnfinished: _walker.Run.IsStreaming);
        return Finish(segment);
    }

    /// <summary>Fills a part of a long block.</summary>
    public Segment Build(Chunk chunk, Segment part)
    {
        Add(chunk, part);
        return Finish(part);
    }

    private void Add(Chunk chunk, Segment segment)
    {
        segment.Length = chunk.EndOffset - segment.Start;
        segment.Lookahead = Math.Max(0, chunk.ReadTo - chunk.End);
        LongestLookahead = Math.Max(LongestLookahead, segment.Lookahead);
        if (chunk.IsConcealed) (segment.Anchor.Concealed ??= []).Add((chunk.Offset - segment.Start, chunk.Source.Text));
        foreach (var definition in chunk.Definitions)
        {
            definition.Attach(segment.Anchor);
            (segment.Definitions ??= []).Add(definition);
        }
        _walker.Walk(chunk, segment);
    }

    /// <summary>Placeholders come from the segment's own secrets, or through a definition.</summary>
    private Segment Finish(Segment segment)
    {
        segment.Parsed = _walker.Builder.Finish();
        if (processor.Syntax.Concealer is not { } concealer || (segment.Anchor.Concealed is null && segment.Lookups is null))
            return segment;
        segment.Parsed = Placeholders.Show(segment.Parsed, concealer);
        for (var i = 0; i < segment.Asides?.Count; i++) segment.Asides[i] = (ElementNode)Placeholders.Show(segment.Asides[i], concealer);
        return segment;
    }
}
