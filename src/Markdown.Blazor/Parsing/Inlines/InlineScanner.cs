using Markdig.Syntax;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Inlines;

/// <summary>
/// Cuts one leaf's text into a flat list of tokens. Markdig's inline processor nests a node for each open marker, which
/// fails on long paragraphs and cannot be repaired for a stream, so only its scanning helpers are used.
/// </summary>
internal sealed class InlineScanner
{
    /// <summary>Characters that failed attempts may read, for each character of the leaf.</summary>
    private const int WorkPerCharacter = 24;

    private const int MostLeadingAmendments = 8;

    private readonly InlineRules _rules;
    private readonly InlineReader _reader;
    private long _work;

    public InlineScanner(BlockWalker walker)
    {
        (Walker, _rules) = (walker, walker.Processor.Syntax.Inlines);
        (Delimiters, Brackets, Emitter) = (new(this), new(this), new(this));
        _reader = new(this);
    }

    public BlockWalker Walker { get; }

    public MarkdownProcessor Processor => Walker.Processor;

    public InlineRules Rules => _rules;

    public List<InlineToken> Tokens { get; } = [];

    public DelimiterStack Delimiters { get; }

    public BracketStack Brackets { get; }

    public InlineEmitter Emitter { get; }

    public SourceText Source { get; private set; } = null!;

    public string Text { get; private set; } = "";

    /// <summary>The paragraph or heading, or null for a cell or a label.</summary>
    public LeafBlock? Leaf { get; private set; }

    public LeafEnd Ending { get; private set; }

    public int Start { get; private set; }

    public int End { get; private set; }

    public int Position { get; set; }

    /// <summary>The start of the plain text before the position, which is not in a token yet.</summary>
    public int PlainStart { get; private set; }

    public ReadOnlySpan<char> Rest => Text.AsSpan(Position, End - Position);

    /// <summary>Whether nothing that shows stands between a list item's marker and the position.</summary>
    public bool IsAtItemStart
    {
        get
        {
            var isFirstLeaf = Leaf is ParagraphBlock { Parent: ListItemBlock item } && item[0] == Leaf;
            if (!isFirstLeaf || PlainStart != Position || Tokens.Count > MostLeadingAmendments) return false;
            return Tokens.TrueForAll(static token => token.Kind == TokenKind.Amendment);
        }
    }

    /// <summary>Returns false if the text takes more work than its length explains.</summary>
    public bool Scan(TextRange range, LeafBlock? leaf, LeafEnd ending)
    {
        (Source, Text, Leaf, Ending) = (range.Source, range.Source.Text, leaf, ending);
        (Start, End, Position, PlainStart) = (range.Start, range.End, range.Start, range.Start);
        _work = 10_000 + (long)WorkPerCharacter * (End - Start);
        Tokens.Clear();
        Delimiters.Clear();
        Brackets.Clear();

        while (Position < End && Rest.IndexOfAny(_rules.Triggers) is >= 0 and var distance)
        {
            Position += distance;
            if (!TryRules()) Position++;
            if (_work < 0) return false;
        }

        if (ending != LeafEnd.Closed) Brackets.Repair();
        FlushPlain(End);
        Delimiters.Finish();
        return true;
    }

    /// <summary>The character at a distance from the position. Outside the leaf it is a line feed, which counts as white space.</summary>
    public char Peek(int distance) => At(Position + distance);

    public char At(int index) => index >= Start && index < End ? Text[index] : '\n';

    public ReadOnlySpan<char> From(int index) => Text.AsSpan(index, End - index);

    /// <summary>Whether a stream stops at this index, so that the next character is not known yet.</summary>
    public bool IsCutAt(int index) => Ending == LeafEnd.Cut && index >= End;

    public SourceSpan SpanOf(int start, int end) => Walker.SpanOf(Source, start, end);

    /// <summary>Counts characters that were read in vain.</summary>
    public void Spend(int characters) => _work -= characters;

    public bool AddNode(MarkdownNode node, int end) => Add(new(TokenKind.Node, Position, end, node));

    /// <summary>Adds a token and moves past it. It may start in the plain text before the position.</summary>
    public bool Add(InlineToken token)
    {
        FlushPlain(token.Start);
        Tokens.Add(token);
        Position = PlainStart = token.End;
        return true;
    }

    /// <summary>Leaves characters as plain text, without trying rules on them.</summary>
    public bool Skip(int count)
    {
        Position += count;
        return true;
    }

    /// <summary>Ends the leaf at the position, because what follows is unfinished.</summary>
    public bool HoldBack() => HoldBackFrom(Position, Tokens.Count);

    /// <summary>Ends the leaf at an earlier index, where the given token starts.</summary>
    public bool HoldBackFrom(int index, int token)
    {
        Tokens.RemoveRange(token, Tokens.Count - token);
        Delimiters.Forget(token);
        Brackets.Forget(token);
        (End, Position, PlainStart) = (index, index, Math.Min(PlainStart, index));
        return true;
    }

    public void FlushPlain(int end)
    {
        if (end > PlainStart) Tokens.Add(new(TokenKind.Text, PlainStart, end));
        PlainStart = end;
    }

    /// <summary>Runs a plugin's rule, which must not claim text without moving on.</summary>
    public bool Try(InlineSyntaxRule rule)
    {
        var left = End - Position;
        if (!rule(_reader)) return false;
        if (End - Position < left) return true;

        throw new InvalidOperationException("An inline rule returned true, but took no text. Return the result of Add, Skip or HoldBack.");
    }

    private bool TryRules()
    {
        foreach (var rule in _rules.For(Text[Position]))
        {
            if (rule(this)) return true;
        }
        return false;
    }
}
