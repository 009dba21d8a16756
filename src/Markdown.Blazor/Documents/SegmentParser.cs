using System.Runtime.InteropServices;
using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Documents;

/// <summary>
/// Keeps the segments of a text up to date, parsing from the first one that an edit affects to the first that it leaves alone.
/// </summary>
internal sealed class SegmentParser
{
    private readonly MarkdownProcessor _processor;
    private readonly DefinitionTable _definitions = new();
    private readonly Queue<Chunk> _readAhead = [];
    private readonly List<Segment> _built = [];
    private readonly List<Definition> _added = [], _removed = [];

    public SegmentParser(MarkdownProcessor processor)
    {
        _processor = processor;
        Builder = new(processor, _definitions);
    }

    public SegmentBuilder Builder { get; }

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
        var first = Segments.Count == 0 ? 0 : Math.Min(latestStart, Restart.Find(Segments, edit.Start, source, Builder.LongestLookahead));
        var kept = Math.Min(first + 1, Segments.Count);
        while (kept < Segments.Count && Segments[kept].Start < edit.OldEnd) kept++;
        for (var i = kept; i < Segments.Count; i++) Segments[i].Anchor.Offset += edit.Shift;

        if (!Reparse(source, first, kept, edit)) return;
        for (var i = 0; i < Segments.Count; i++)
        {
            if (!_definitions.StillAnswers(Segments[i].Lookups))
                Reparse(source, i, i + 1, new(Segments[i].Start, Segments[i].End, Segments[i].End));
        }
    }

    public void Replace(int first, int count, ReadOnlySpan<Segment> segments)
    {
        var damage = Damage with { First = Math.Min(Damage.First, first) };
        foreach (var old in CollectionsMarshal.AsSpan(Segments).Slice(first, count))
        {
            damage = damage with
            {
                LostClaims = damage.LostClaims || old.Claims is not null,
                ChangedAsides = damage.ChangedAsides || old.Asides is not null,
            };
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

    /// <summary>Gives a released segment its parsed nodes again.</summary>
    public void Restore(Segment segment, PreparedSource source)
    {
        var reader = BeginAt(segment.Start, source);
        segment.Anchor.Concealed = null;
        segment.Parsed = Builder.Build(reader.Read(), () => reader.IsDone ? null : reader.Read(), segment.Anchor).Parsed;
        segment.IsReleased = false;
    }

    private ChunkReader BeginAt(int start, PreparedSource source)
    {
        var run = new BlockRun(_processor, new(source.Text), source.IsStreaming)
        {
            IsFindingSecrets = _processor.Syntax.Concealer is not null && _processor.Conceals,
        };
        Builder.Begin(run);
        return new(run, start);
    }

    /// <summary>Replaces the segments from one up to at least another. Returns whether the definitions have changed.</summary>
    private bool Reparse(PreparedSource source, int first, int kept, TextEdit edit)
    {
        var reader = BeginAt(first == 0 ? source.BodyStart : Segments[first].Start, source);
        Func<Chunk?> next = () => _readAhead.TryDequeue(out var chunk) ? chunk : reader.IsDone ? null : Define(reader.Read());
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
            _built.Add(Builder.Build(next, first < Segments.Count && _built.Count == 0 ? Segments[first].Anchor : null));
            if (_readAhead.Count > 0) continue;

            var passed = kept;
            while (kept < Segments.Count && (reader.IsDone || Segments[kept].Start < reader.Position)) kept++;
            Forget(passed, kept);
        }
        while (_readAhead.Count > 0 || !(reader.IsDone || (kept < Segments.Count && Segments[kept].Start == reader.Position)));

        Replace(first, kept - first, CollectionsMarshal.AsSpan(_built));
        return (_added.Count > 0 || _removed.Count > 0)
            && (!_added.Select(Meaning).SequenceEqual(_removed.Select(Meaning))
                || _built.Exists(segment => !_definitions.StillAnswers(segment.Lookups)));

        static (string, LinkTarget) Meaning(Definition definition) => (definition.Key, definition.Target);
    }

    /// <summary>A segment before the edit is only read to see where it ends. If that is where it did, it stays.</summary>
    private int SkipUnchanged(int first, int kept, int editStart, bool isDone)
    {
        if (kept - first < 2
            || Segments[first] is not { Lookahead: 0, IsSettledPart: false } old
            || old.End > editStart
            || _readAhead.Count < (isDone ? 2 : 1))
        {
            return 0;
        }
        var chunk = _readAhead.Peek();
        if (chunk.Offset != old.Start || chunk.EndOffset != old.End || chunk.ReadTo > chunk.End || !_definitions.StillAnswers(old.Lookups))
            return 0;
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
}
