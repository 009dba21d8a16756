using System.Runtime.InteropServices;

namespace MarkdownBlazor;

/// <summary>Keeps the segments of a text up to date, parsing from the first one that an edit affects to the first that it leaves alone.</summary>
internal sealed class SegmentParser
{
    private readonly MarkdownProcessor _processor;
    private readonly DefinitionTable _definitions = new();
    private readonly Queue<Chunk> _readAhead = [];
    private readonly List<Segment> _built = [];
    private readonly List<Definition> _added = [], _removed = [];
    private readonly BlockWalker _walker;
    private int _longestLookahead;

    public SegmentParser(MarkdownProcessor processor)
    {
        _processor = processor;
        _walker = new(processor, _definitions);
    }

    public List<Segment> Segments { get; } = [];

    /// <summary>What has been replaced since the caller last reset it.</summary>
    public Damage Damage { get; set; } = Damage.None;

    /// <summary>The number of segments that have asides.</summary>
    public int AsideHolders { get; private set; }

    /// <param name="source">The new text.</param>
    /// <param name="edit">How it differs.</param>
    /// <param name="latestStart">Parsing starts at this segment, or at an earlier one.</param>
    public void Update(PreparedSource source, TextEdit edit, int latestStart)
    {
        var first = Segments.Count == 0 ? 0 : Math.Min(latestStart, Restart.Find(Segments, edit.Start, source, _longestLookahead));
        var kept = Math.Min(first + 1, Segments.Count);
        while (kept < Segments.Count && Segments[kept].Start < edit.OldEnd) kept++;
        for (var i = kept; i < Segments.Count; i++) Segments[i].Anchor.Offset += edit.Shift;

        if (!Reparse(source, first, kept, edit)) return;
        for (var i = 0; i < Segments.Count; i++)
        {
            if (!_definitions.StillAnswers(Segments[i].Lookups)) Reparse(source, i, i + 1, new(Segments[i].Start, Segments[i].End, Segments[i].End));
        }
    }

    /// <summary>Builds the nodes of one chunk that holds no open HTML and no definitions.</summary>
    public Segment BuildPart(Chunk chunk, Segment segment)
    {
        _walker.Walk(chunk, segment);
        segment.Length = chunk.End - segment.Start;
        return Finish(segment);
    }

    public void Replace(int first, int count, ReadOnlySpan<Segment> segments)
    {
        var damage = Damage with { First = Math.Min(Damage.First, first) };
        foreach (var old in CollectionsMarshal.AsSpan(Segments).Slice(first, count))
        {
            damage = damage with { LostClaims = damage.LostClaims || old.Claims is not null, ChangedAsides = damage.ChangedAsides || old.Asides is not null };
            AsideHolders -= old.Asides is null ? 0 : 1;
        }
        foreach (var segment in segments)
        {
            damage = damage with { ChangedAsides = damage.ChangedAsides || segment.Asides is not null };
            AsideHolders += segment.Asides is null ? 0 : 1;
        }
        Damage = damage;

        var shared = Math.Min(count, segments.Length);
        segments[..shared].CopyTo(CollectionsMarshal.AsSpan(Segments)[first..]);
        Segments.RemoveRange(first + shared, count - shared);
        Segments.InsertRange(first + shared, segments[shared..]);
    }

    /// <summary>Replaces the segments from one up to at least another. Returns whether the definitions have changed.</summary>
    private bool Reparse(PreparedSource source, int first, int kept, TextEdit edit)
    {
        var run = new BlockRun(_processor, new(source.Text), source.IsStreaming) { IsFindingSecrets = _processor.Syntax.Concealer is not null && _processor.Conceals };
        var reader = new ChunkReader(run, first == 0 ? source.BodyStart : Segments[first].Start);
        (_walker.Run, _walker.ForeignInlines) = (run, null);
        _built.Clear();
        _added.Clear();
        _removed.Clear();

        // All that the edit touches is read before any is built, so that a reference finds a definition below it at once.
        do _readAhead.Enqueue(reader.Read());
        while (!reader.IsDone && reader.Position < edit.NewEnd);
        first += SkipUnchanged(first, kept, edit.Start, reader.IsDone);
        Forget(first, kept);
        foreach (var chunk in _readAhead) Define(chunk);

        do
        {
            _built.Add(Build(reader, first < Segments.Count && _built.Count == 0 ? Segments[first].Anchor : null));
            if (_readAhead.Count > 0) continue;

            var passed = kept;
            while (kept < Segments.Count && (reader.IsDone || Segments[kept].Start < reader.Position)) kept++;
            Forget(passed, kept);
        }
        while (_readAhead.Count > 0 || !(reader.IsDone || (kept < Segments.Count && Segments[kept].Start == reader.Position)));

        Replace(first, kept - first, CollectionsMarshal.AsSpan(_built));
        return (_added.Count > 0 || _removed.Count > 0)
            && (!_added.Select(Meaning).SequenceEqual(_removed.Select(Meaning)) || _built.Exists(segment => !_definitions.StillAnswers(segment.Lookups)));

        static (string, LinkTarget) Meaning(Definition definition) => (definition.Key, definition.Target);
    }

    /// <summary>A segment before the edit is only read to see where it ends. If that is where it did, it stays.</summary>
    private int SkipUnchanged(int first, int kept, int editStart, bool isDone)
    {
        if (kept - first < 2 || Segments[first] is not { Lookahead: 0, IsSettledPart: false } old || old.End > editStart || _readAhead.Count < (isDone ? 2 : 1)) return 0;
        var chunk = _readAhead.Peek();
        if (chunk.Offset != old.Start || chunk.EndOffset != old.End || chunk.ReadTo > chunk.End || !_definitions.StillAnswers(old.Lookups)) return 0;
        _readAhead.Dequeue();
        return 1;
    }

    private void Forget(int first, int end)
    {
        List<Definition>? definitions = null;
        for (var i = first; i < end; i++)
        {
            if (Segments[i].Definitions is { } own) (definitions ??= []).AddRange(own);
        }
        if (definitions is null) return;
        _definitions.Remove(definitions);
        _removed.AddRange(definitions);
    }

    private Chunk Define(Chunk chunk)
    {
        foreach (var definition in chunk.Definitions) _definitions.Add(definition);
        _added.AddRange(chunk.Definitions);
        return chunk;
    }

    /// <summary>Takes chunks until no tag is open.</summary>
    private Segment Build(ChunkReader reader, SourceAnchor? oldAnchor)
    {
        Segment? segment = null;
        do
        {
            var chunk = _readAhead.TryDequeue(out var read) ? read : Define(reader.Read());

            // With the same anchor, the unchanged nodes of a block that was parsed again equal the old ones.
            var mayReuse = oldAnchor?.Offset == chunk.Offset && _processor.Syntax.Concealer is null;
            if (segment is null) segment = new(mayReuse ? oldAnchor! : new(chunk.Offset)) { Head = LongBlockHead.Of(chunk) };
            else segment.Head = null;
            Attach(chunk, segment);
            _walker.Walk(chunk, segment);
        }
        while (_walker.Builder.Depth > 0 && (_readAhead.Count > 0 || !reader.IsDone));

        _walker.Builder.Tags.EndOpenTags(isUnfinished: _walker.Run.IsStreaming);
        return Finish(segment);
    }

    private Segment Finish(Segment segment)
    {
        segment.Parsed = _walker.Builder.Finish();
        if (_processor.Syntax.Concealer is not { } concealer || (segment.Anchor.Concealed is null && segment.Lookups is null)) return segment;
        segment.Parsed = Placeholders.Show(segment.Parsed, concealer);
        segment.Asides = segment.Asides?.ConvertAll(aside => (ElementNode)Placeholders.Show(aside, concealer));
        return segment;
    }

    private void Attach(Chunk chunk, Segment segment)
    {
        segment.Length = chunk.EndOffset - segment.Start;
        segment.Lookahead = Math.Max(0, chunk.ReadTo - chunk.End);
        _longestLookahead = Math.Max(_longestLookahead, segment.Lookahead);
        if (chunk.IsConcealed) (segment.Anchor.Concealed ??= []).Add((chunk.Offset - segment.Start, chunk.Source.Text));
        foreach (var definition in chunk.Definitions)
        {
            definition.Attach(segment.Anchor);
            (segment.Definitions ??= []).Add(definition);
        }
    }
}

/// <param name="First">The first segment that is new.</param>
/// <param name="LostClaims">Whether a segment that had made claims is gone.</param>
/// <param name="ChangedAsides">Whether a segment with asides has come or gone.</param>
internal readonly record struct Damage(int First, bool LostClaims, bool ChangedAsides)
{
    public static Damage None => new(int.MaxValue, false, false);
}
