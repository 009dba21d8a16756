using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Rules;
using MarkdownBlazor.Parsing.Seams;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>Feeds lines to Markdig's block processor, and stops at each line where a new parse could begin.</summary>
internal sealed class ChunkReader
{
    private const int SampledLines = 256, WorkPerCharacter = 200, FreeWork = 20_000_000;

    private readonly BlockRun _run;
    private readonly string _text;
    private readonly SeamFinder? _seams;
    private readonly PlainBlocks? _plain;
    private BlockProcessor _processor;
    private int _next;

    /// <param name="run">The text, and the state of the pass.</param>
    /// <param name="start">The start of a chunk.</param>
    /// <param name="seams">Finds the seams inside blocks and skips folds, for a text that is going to change.</param>
    /// <param name="spacing">The least distance between those seams.</param>
    public ChunkReader(BlockRun run, int start, SeamFinder? seams = null, int spacing = int.MaxValue)
    {
        _run = run;
        _text = run.Text;
        _seams = seams;
        _plain = PlainBlocks.For(run, seams is null ? int.MaxValue : spacing);
        _next = Position = start;
        _processor = NewProcessor();
        Sections.OpenImplied(_processor, start);
    }

    /// <summary>Where the next chunk starts.</summary>
    public int Position { get; private set; }

    public bool IsDone { get; private set; }

    /// <summary>Reads a text as one chunk.</summary>
    public static Chunk ReadAll(BlockRun run) => new ChunkReader(run, 0).Read(splits: false);

    public Chunk Read() => Read(splits: _run.Processor.Syntax.Foreign is null);

    private Chunk Read(bool splits)
    {
        try
        {
            for (var (lines, work) = (1, 0L); _next < _text.Length; lines++)
            {
                if (lines % SampledLines == 0
                    && (work += SampledLines * WorkPerLine()) > FreeWork + (WorkPerCharacter * (long)(_next - Position)))
                {
                    return Degrade(isTooDeep: true);
                }
                var (start, end, previous) = (_next, _text.LineEnd(_next), _run.LastChild);
                var isRestOfLine = _run.CutsBefore > 0;
                _run.BeginLine();
                var asksPlugin = previous is { IsOpen: true } and (ContainerAdapter or LeafAdapter);
                if (_run.IsStreaming && HoldBack.Holds(_run, start, end, OpenBlock())) return Finish(isHeldBack: true);
                if (_plain?.TryRead(_processor, start, end) is { } next) _next = next;
                else Feed(end);
                if (!splits || isRestOfLine) continue;

                if (_run.LastChild != previous && previous is not (null or IJoinsNext) && StartsChunk(start, end))
                {
                    // Any part of the line may be why a plugin's block has not taken it.
                    if (asksPlugin) _run.LookedAt(end + 1);
                    return Split(start);
                }
                if (_seams?.AfterLine(_processor, Position, start) is { } resumeAt) JumpTo(resumeAt);
            }
            return Finish(isHeldBack: false);
        }
        catch (Exception e) when (e is ArgumentException or InvalidOperationException or IndexOutOfRangeException or NullReferenceException)
        {
            // Markdig, or an extension, has given up on this text. It shows as typed, and the next block starts afresh.
            return Degrade(isTooDeep: false);
        }
    }

    private BlockProcessor NewProcessor() =>
        new(_run, _run.Processor.IsInline ? InlineOnlyParser.Parsers : _run.Processor.Syntax.BlockParsers, null);

    private void Feed(int end)
    {
        var line = new StringSlice(_text, _next, end - 1, end < _text.Length ? NewLine.LineFeed : NewLine.None);
        _next = Math.Min(end + 1, _text.Length);
        if (!FenceParser.TryAppend(_processor, ref line)) _processor.ProcessLine(line);
        if (_run.Cut is { } cut) GoOnAfter(cut, end);
        else _run.CutsBefore = 0;
    }

    private void GoOnAfter(LineCut cut, int lineEnd)
    {
        _run.Cut = null;
        if ((cut.Closes ?? OpenBlock() as LeafBlock) is { } ended) _processor.Close(ended);

        var rest = _text.AsSpan(cut.Rest..lineEnd).TrimStart(" \t");
        _run.CutsBefore = rest.IsEmpty ? 0 : _run.CutsBefore + 1;
        if (!rest.IsEmpty) _next = lineEnd - rest.Length;
    }

    /// <summary>Each open container updates all those around it, so short lines deep inside cost far more than their length.</summary>
    private long WorkPerLine()
    {
        var depth = 0L;
        for (var block = _processor.CurrentBlock; block is not null; block = block.Parent) depth++;
        return depth * depth;
    }

    private Block? OpenBlock()
    {
        var block = _processor.CurrentBlock;
        while (block is not null && !_processor.IsOpen(block)) block = block.Parent;
        return block == _run ? null : block;
    }

    private bool StartsChunk(int start, int end)
    {
        var line = _text.AsSpan(start, end - start);
        var content = line.TrimStart(' ');
        var indent = line.Length - content.Length;
        return start > Position
            && start != _run.JoinedLine
            && indent < 4
            && content is [not '\t', ..]
            && _run.LastChild is { Span.Start: var first }
            && first >= start
            && first <= start + indent
            && !_run.Processor.Syntax.JoinsPrevious(content);
    }

    private Chunk Split(int at)
    {
        var begun = _run.LastChild!;
        var chunk = Take(at, _run.TakeBlocks(_run.Count - 1), [], null);
        if (_seams?.AtChunkStart(at) is { } resumeAt)
        {
            StartAfresh(resumeAt);
            Position = resumeAt;
        }
        else _run.Add(begun);
        return chunk;
    }

    private void StartAfresh(int at)
    {
        _run.Clear();
        _processor = NewProcessor();
        JumpTo(at);
    }

    private void JumpTo(int line)
    {
        _run.Cut = null;
        _run.CutsBefore = 0;
        _next = line;
    }

    private Chunk Finish(bool isHeldBack)
    {
        var open = new List<Block>();
        for (var block = _run.IsStreaming ? OpenBlock() : null; block is not (null or BlockRun); block = block.Parent) open.Add(block);
        if (_run.LastChild is { } last) _processor.Close(last);
        IsDone = true;
        return Take(_text.Length, _run.TakeBlocks(_run.Count), [.. open], _run.IsStreaming && !isHeldBack ? _text.Length : null);
    }

    private Chunk Degrade(bool isTooDeep)
    {
        var end = _text.IndexOf("\n\n", Math.Max(Position, _next - 1), StringComparison.Ordinal) is >= 0 and var blank
            ? Math.Min(blank + 2, _text.Length)
            : _text.Length;
        StartAfresh(end);
        IsDone = end == _text.Length;
        _seams?.TakeFound();
        return Take(end, [new PlainBlock(null, isTooDeep) { Span = new(Position, end - 1) }], [], null);
    }

    private Chunk Take(int end, Block[] blocks, Block[] open, int? cutAt)
    {
        var chunk = new Chunk(_run.Source, Position, end, blocks)
        {
            Definitions = _run.TakeDefinitions(IsDone ? int.MaxValue : _run.Source.OffsetOf(end)),
            Seams = _seams?.TakeFound(),
            ReadTo = _run.ReadTo,
            LastPieceReadTo = _run.PieceReadTo,
            EndsStream = IsDone && _run.IsStreaming,
            Open = open,
            CutAt = cutAt,
            HeldFrom = IsDone && _next < _text.Length ? _next : null,
        };
        Position = end;
        return _run.IsFindingSecrets ? SecretPass.Conceal(chunk, _run) : chunk;
    }
}
