using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Parsing.Seams;

/// <summary>
/// Watches the lines that the block parsers take, notes the seams, and passes over the folds that it was offered. A fold's first line is
/// always parsed, and so is the line after it: both must be seams, in the containers that the fold was made in.
/// </summary>
internal sealed class SeamFinder(BlockRun run, SeamRule rule, List<SkippedFolds> offered, int start)
{
    /// <summary>Deeper lines count against the reader's limit on work, which must not depend on what was skipped.</summary>
    private const int DeepestSeam = 14;

    private readonly string _text = run.Text;
    private readonly List<OpenContainer> _open = [];
    private List<Seam>? _found;
    private int _nextOffer, _lastTopSeam = start;

    /// <summary>What was just skipped, while the line after it is not yet known to be a seam.</summary>
    private SkippedFolds? _skipped;

    public List<Seam>? TakeFound()
    {
        var found = _found;
        _found = null;
        return found;
    }

    /// <summary>Any chunk may stand inside a raw tag, which only the tree builder knows. Returns where to read on, if it skips.</summary>
    public int? AtChunkStart(int line)
    {
        _skipped = null;
        if (rule.OnlyLastRows) return null;
        var skip = TakeOffer(line, containers: 0);
        var at = skip?.End ?? line;
        if (skip is null && !IsDue(line, _lastTopSeam)) return null;

        _lastTopSeam = at;
        Add(new() { Offset = at, LineEnd = _text.LineEnd(at), Container = null, Containers = 0, ReadTo = run.PieceReadTo, Skipped = skip });
        if (skip is not null) run.Definitions.Clear();
        return skip?.End;
    }

    /// <summary>Looks at the line that was just parsed. Returns where to read on, if it skips.</summary>
    public int? AfterLine(BlockProcessor processor, int chunkStart, int line)
    {
        var skipped = _skipped;
        _skipped = null;
        var mayBeSeam = skipped is not null || line - chunkStart >= rule.Spacing || NextOffer(line) is not null;
        if (!mayBeSeam || FindContainer(processor, line) is not { } container) return null;

        var containers = 0;
        foreach (var open in _open) containers = HashCode.Combine(containers, open.State, 0);
        if (skipped is null && TakeOffer(line, containers) is { } skip)
        {
            Pass(skip, container, processor);
            return skip.End;
        }

        var isSeam = skipped is null ? IsDue(line, container.LastSeam) : skipped.Surroundings.Containers == containers;
        if (!isSeam) return null;
        container.LastSeam = line;
        Add(new()
        {
            Offset = line,
            LineEnd = _text.LineEnd(line),
            Container = container.Block,
            Containers = containers,
            ReadTo = run.PieceReadTo,
            Gaps = container.CountGaps(),
            Skipped = skipped,
            Line = container.Block is LeafBlock leaf ? leaf.Lines.Count - 1 : 0,
        });
        return null;
    }

    private static bool HasTakenRow(LeafBlock leaf, int line)
    {
        var headLines = leaf is FencedCodeBlock ? 0 : (leaf as IRowBlock)?.HeadLines;
        if (headLines is null || leaf.Lines.Count <= headLines + 1) return false;

        // The containers around it end with their last line that is not blank, which must therefore be read.
        var last = leaf.Lines.Lines[leaf.Lines.Count - 1];
        return last.Position == line && !last.Slice.AsSpan().IsBlank();
    }

    private void Add(Seam seam)
    {
        (_found ??= []).Add(seam);
        run.BeginPiece();
    }

    /// <summary>What stands before a fold is read at every change, so there each chance is taken to fold it too.</summary>
    private bool IsDue(int line, int lastSeam)
    {
        var isJustBeforeFold = NextOffer(line)?.Start - line < 8L * rule.Spacing;
        return (isJustBeforeFold || line - lastSeam >= rule.Spacing) && Seam.IsSettledBy(_text.AsSpan(line));
    }

    private SkippedFolds? NextOffer(int line)
    {
        while (_nextOffer < offered.Count && offered[_nextOffer].Start < line) _nextOffer++;
        return _nextOffer < offered.Count ? offered[_nextOffer] : null;
    }

    private SkippedFolds? TakeOffer(int line, int containers)
    {
        if (NextOffer(line) is not { } skip || skip.Start != line || skip.Surroundings.Containers != containers) return null;
        skip.IsTaken = true;
        return skip;
    }

    /// <summary>The block that was open before the line, and in which the line starts a child or a row that can stand alone.</summary>
    private OpenContainer? FindContainer(BlockProcessor processor, int line)
    {
        var (depth, lineIndex) = (0, processor.LineIndex - 1);
        var inner = run.LastChild;
        for (; inner is not (null or BlankLineBlock) && inner.Line < lineIndex; inner = (inner as ContainerBlock)?.LastChild)
        {
            if (depth == DeepestSeam) return null;
            Enter(inner, depth++);
        }
        if (depth == 0 || (rule.OnlyLastRows && depth > 1)) return null;

        _open.RemoveRange(depth, _open.Count - depth);
        var block = _open[^1].Block;
        var isSeam = block switch
        {
            LeafBlock leaf => HasTakenRow(leaf, line),
            ListBlock => StandsAlone(inner, line),
            _ => !rule.OnlyLastRows && StandsAlone(inner, line),
        };
        return isSeam && processor.IsOpen(block) ? _open[^1] : null;
    }

    private void Enter(Block block, int depth)
    {
        if (depth < _open.Count && _open[depth].Block == block) return;
        _open.RemoveRange(depth, _open.Count - depth);
        _open.Add(new(block, _text));
    }

    /// <summary>The same test that starts a chunk at the top level.</summary>
    private bool StandsAlone(Block? child, int line)
    {
        if (child is null or BlankLineBlock or CodeBlock and not FencedCodeBlock) return false;
        if (child.Span.Start < line || line == run.JoinedLine) return false;
        if (child.Parent is not [.., var previous, _]) return false;

        var content = _text.AsSpan(child.Span.Start.._text.LineEnd(line)).TrimStart(" \t");
        var readsPrevious = previous is IJoinsNext or ITagBlock { IsInHtml: true } || child is ITagBlock { IsInHtml: true };
        return !readsPrevious && !run.Processor.Syntax.JoinsPrevious(content);
    }

    /// <summary>Takes back what the fold's first line has begun.</summary>
    private void Pass(SkippedFolds skip, OpenContainer container, BlockProcessor processor)
    {
        _skipped = skip;
        if (container.Block is LeafBlock leaf)
        {
            leaf.Lines.RemoveAt(leaf.Lines.Count - 1);
            if (leaf is IRowBlock table) table.SkippedLines += _text.AsSpan(skip.Start..skip.End).Count('\n');
            return;
        }

        var parent = (ContainerBlock)container.Block;
        var begun = parent.LastChild!;
        processor.Close(begun);
        if (parent.LastChild == begun) parent.RemoveAt(parent.Count - 1);
        run.Definitions.RemoveAll(definition => definition.Offset >= skip.Start);

        var loosensList = skip.Folds.Exists(fold => fold.LoosensList);
        parent.Add(new SkippedBlock(loosensList) { Span = new(skip.Start, skip.Start) });
        if (loosensList) ((ListBlock)(parent as ListBlock ?? parent.Parent!)).IsLoose = true;
    }
}
