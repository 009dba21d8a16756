using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>Feeds lines to Markdig's block processor, and stops at each line where a new parse could begin.</summary>
internal sealed class ChunkReader
{
    private const int SampledLines = 256, WorkPerCharacter = 200, FreeWork = 20_000_000;

    private readonly BlockRun _run;
    private readonly string _text;
    private readonly int _end;
    private BlockProcessor _processor;
    private int _next;

    public ChunkReader(BlockRun run, int start, int? end = null)
    {
        (_run, _text, _end) = (run, run.Text, end ?? run.Text.Length);
        _next = Position = start;
        _processor = NewProcessor();
    }

    /// <summary>Where the next chunk starts.</summary>
    public int Position { get; private set; }

    public bool IsDone { get; private set; }

    /// <summary>Reads a text as one chunk.</summary>
    public static Chunk ReadAll(BlockRun run) => new ChunkReader(run, 0).Read(splits: false);

    /// <summary>Reads the lines of a block's head, and goes on at a later line of the same block.</summary>
    public void Resume(int headEnd, int resumeAt)
    {
        while (_next < headEnd) Feed(_text.LineEnd(_next));
        _next = Position = resumeAt;
    }

    public Chunk Read() => Read(splits: _run.Processor.Syntax.Foreign is null);

    private Chunk Read(bool splits)
    {
        try
        {
            for (var (lines, work) = (1, 0L); _next < _end; lines++)
            {
                if (lines % SampledLines == 0
                    && (work += SampledLines * WorkPerLine()) > FreeWork + (WorkPerCharacter * (long)(_next - Position)))
                {
                    return Degrade(isTooDeep: true);
                }
                var (start, end, previous) = (_next, _text.LineEnd(_next), _run.LastChild);
                var isRestOfLine = _run.CutsBefore > 0;
                if (_run.IsStreaming && HoldBack.Holds(_run, start, end, OpenBlock())) return Finish(isHeldBack: true);
                Feed(end);
                if (splits && !isRestOfLine && _run.LastChild != previous && previous is not (null or IJoinsNext)
                    && StartsChunk(start, end))
                {
                    return Cut(start);
                }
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

    private Chunk Cut(int at)
    {
        var blocks = TakeBlocks();
        _run.Add(blocks[^1]);
        return Take(at, blocks[..^1], [], null);
    }

    private Chunk Finish(bool isHeldBack)
    {
        var open = new List<Block>();
        for (var block = _run.IsStreaming ? OpenBlock() : null; block is not (null or BlockRun); block = block.Parent) open.Add(block);
        if (_run.LastChild is { } last) _processor.Close(last);
        IsDone = true;
        return Take(_end, TakeBlocks(), [.. open], _run.IsStreaming && !isHeldBack ? _end : null);
    }

    private Chunk Degrade(bool isTooDeep)
    {
        var end = _text.IndexOf("\n\n", Math.Max(Position, _next - 1), StringComparison.Ordinal) is >= 0 and var blank
            ? Math.Min(blank + 2, _end)
            : _end;
        _run.Clear();
        _run.Cut = null;
        _run.CutsBefore = 0;
        (_processor, _next, IsDone) = (NewProcessor(), end, end == _end);
        return Take(end, [new PlainBlock(null, isTooDeep) { Span = new(Position, end - 1) }], [], null);
    }

    private Block[] TakeBlocks()
    {
        var blocks = new Block[_run.Count];
        _run.CopyTo(blocks, 0);
        _run.Clear();
        return blocks;
    }

    /// <summary>
    /// They are not in order: a footnote's is added as it opens, before the paragraph above it closes and gives up its own.
    /// </summary>
    private Definition[] TakeDefinitions(int before)
    {
        Definition[] taken = [.. _run.Definitions.Where(definition => definition.Offset < before)];
        _run.Definitions.RemoveAll(definition => definition.Offset < before);
        return taken;
    }

    private Chunk Take(int end, Block[] blocks, Block[] open, int? cutAt)
    {
        var chunk = new Chunk(_run.Source, Position, end, blocks)
        {
            Definitions = _run.Definitions.Count == 0 ? [] : TakeDefinitions(IsDone ? int.MaxValue : _run.Source.OffsetOf(end)),
            ReadTo = _run.ReadTo,
            EndsStream = IsDone && _run.IsStreaming,
            Open = open,
            CutAt = cutAt,
            HeldFrom = IsDone && _next < _end ? _next : null,
        };
        Position = end;
        return _run.IsFindingSecrets ? SecretPass.Conceal(chunk, _run) : chunk;
    }
}
