using System.Runtime.InteropServices;
using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Parsing.Seams;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Documents;

/// <summary>
/// One pass of the parser. It starts at the top-level block of the first touched piece, skips the folds that hold none, and stops at
/// the first old top-level block that it reaches after them. The pieces whose text it reads are replaced.
/// </summary>
internal sealed class Reading
{
    private readonly PieceList _pieces;
    private readonly DefinitionTable _definitions;
    private readonly PieceBuilder _builder;
    private readonly ChunkReader _reader;
    private readonly List<SkippedFolds> _skips = [];
    private readonly List<Chunk> _chunks = [];

    /// <summary>The first old piece at which the pass may stop. It and all later ones stand at their offsets in the new text.</summary>
    private int _nextOld;

    public Reading(
        PieceList pieces, Touched touched, PreparedSource source, SeamRule rule, DefinitionTable definitions, PieceBuilder builder)
    {
        _pieces = pieces;
        _definitions = definitions;
        _builder = builder;

        var oldAnchors = new List<SourceAnchor>();
        if (pieces.Count > 0)
        {
            First = pieces.Unfold(touched, _skips, oldAnchors);
            _nextOld = pieces.EndOfBlock(touched.End - 1);
        }

        var processor = source.Processor;
        var run = new BlockRun(processor, new(source.Text), source.IsStreaming)
        {
            ImpliedSection = source.ImpliedSection,
            IsFindingSecrets = processor.Syntax.Concealer is not null && processor.Conceals,
        };
        var start = First == 0 ? source.BodyStart : pieces[First].Start;
        _reader = new(run, start, rule.AllowsAny ? new(run, rule, _skips, start) : null, rule.Spacing);
        builder.Begin(run, rule, oldAnchors);
    }

    /// <summary>The first piece that it replaces.</summary>
    public int First { get; private set; }

    /// <summary>The index after the last piece of the blocks that it has read.</summary>
    public int End => _nextOld;

    public bool HasChangedDefinitions { get; private set; }

    /// <summary>Whether a fold was skipped where it no longer fits. The pieces are in order then, but their nodes are wrong.</summary>
    public bool HasMisread => _builder.HasWrongSeams || _skips.Exists(skip => skip.IsTaken && !skip.IsConfirmed);

    /// <param name="unchangedLength">How much of the text is as it was.</param>
    public void Run(int unchangedLength)
    {
        ReadToOldBlock();
        if (IsFirstUnchanged(unchangedLength))
        {
            _chunks.RemoveAt(0);
            First++;
        }
        _skips.RemoveAll(skip => !skip.IsTaken);
        Build(RemoveOld(First, _skips));

        while (_builder.HasOpenTag)
        {
            var passed = _nextOld;
            ReadToOldBlock();
            Build(RemoveOld(passed, []));
        }
        InsertBuilt();
    }

    /// <summary>All is read before any is built, so that a reference finds a definition below it at once.</summary>
    private void ReadToOldBlock()
    {
        _chunks.Clear();
        do
        {
            _chunks.Add(_reader.Read());
            while (_nextOld < _pieces.Count && (_reader.IsDone || _pieces[_nextOld].Start < _reader.Position)) _nextOld++;
        }
        while (!_reader.IsDone && !IsAtOldBlock());
    }

    private bool IsAtOldBlock() => _nextOld < _pieces.Count && !_pieces[_nextOld].IsNested && _pieces[_nextOld].Start == _reader.Position;

    /// <summary>A block before the edit is only read to see where it ends. If that is where it did, it stays.</summary>
    private bool IsFirstUnchanged(int unchangedLength)
    {
        var isFollowed = First + 1 < _nextOld && !_pieces[First + 1].IsNested && (_chunks.Count > 1 || !_reader.IsDone);
        if (!isFollowed) return false;

        var (old, chunk) = (_pieces[First], _chunks[0]);
        var looksAhead = old.Lookahead > 0 || chunk.ReadTo > chunk.End;
        return old.End <= unchangedLength && !looksAhead && chunk.Offset == old.Start && chunk.EndOffset == old.End;
    }

    /// <summary>Removes the old pieces that were passed, but for the skipped ones, and returns their definitions in order.</summary>
    private List<Definition>? RemoveOld(int first, List<SkippedFolds> skips)
    {
        List<Definition>? definitions = null;
        var removed = 0;
        for (var i = 0; i <= skips.Count; i++)
        {
            var start = i == 0 ? first : skips[i - 1].FirstPiece + skips[i - 1].Pieces;
            var count = (i < skips.Count ? skips[i].FirstPiece : _nextOld) - start;
            foreach (var piece in CollectionsMarshal.AsSpan(_pieces.All).Slice(start - removed, count))
            {
                if (piece.Definitions is { } own) (definitions ??= []).AddRange(own);
            }
            _pieces.Remove(start - removed, count);
            removed += count;
        }
        _nextOld -= removed;
        return definitions;
    }

    private void Build(List<Definition>? oldDefinitions)
    {
        List<Definition>? definitions = null;
        foreach (var chunk in _chunks)
        {
            if (chunk.Definitions.Length > 0) (definitions ??= []).AddRange(chunk.Definitions);
        }
        HasChangedDefinitions |= _definitions.Replace(oldDefinitions, definitions);
        for (var i = 0; i < _chunks.Count; i++) _builder.Add(_chunks[i], isLast: _reader.IsDone && i == _chunks.Count - 1);
    }

    private void InsertBuilt()
    {
        var index = First;
        ReadOnlySpan<DocumentPiece> built = CollectionsMarshal.AsSpan(_builder.Built);
        _nextOld += built.Length;
        foreach (var skip in _skips)
        {
            var count = 0;
            while (count < built.Length && built[count].Start < skip.Start) count++;
            _pieces.Insert(index, built[..count]);
            index += count + skip.Pieces;
            built = built[count..];
        }
        _pieces.Insert(index, built);
    }
}
