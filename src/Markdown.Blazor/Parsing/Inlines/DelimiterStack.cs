using System.Runtime.InteropServices;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Inlines;

/// <summary>Pairs runs of emphasis markers, by CommonMark's algorithm. Each marker is a token, which a pair claims in place.</summary>
internal sealed class DelimiterStack(InlineScanner scanner)
{
    /// <summary>A longer run could only nest past any depth limit.</summary>
    private const int LongestRun = 500;

    private const int CountedRuns = 16;

    private static readonly DelimiterRule Emphasis = new("*", new("em") { Construct = Construct.Emphasis });
    private static readonly DelimiterRule Strong = new("**", new("strong") { Construct = Construct.Strong });

    private readonly List<Run> _runs = [];
    private readonly List<int> _openers = [];

    /// <summary>For each kind of closer, how many openers are known not to match it. It keeps the search linear.</summary>
    private readonly Dictionary<int, int> _floors = [];

    public void Clear() => _runs.Clear();

    public void Forget(int fromToken)
    {
        while (_runs.Count > 0 && _runs[^1].Token >= fromToken) _runs.RemoveAt(_runs.Count - 1);
    }

    public bool Match()
    {
        var (start, length, marker) = (scanner.Position, scanner.Rest.RunLength(), scanner.Peek(0));
        var end = start + length;
        var (canOpen, canClose) = length > LongestRun
            ? default
            : Flanking.Of(scanner.Text.AsSpan(scanner.Start..start), marker, length, scanner.From(end), scanner.Rules);
        if (!canOpen && !canClose) return scanner.IsCutAt(end) && length <= 3 ? scanner.HoldBack() : scanner.Skip(length);

        var rule = marker is '*' or '_' ? null : scanner.Rules.FindDelimiter(marker, length);
        scanner.FlushPlain(start);
        _runs.Add(new()
        {
            Marker = marker,
            Rule = rule,
            Token = scanner.Tokens.Count,
            Length = length,
            Left = length,
            CanOpen = canOpen,
            CanClose = canClose,
            IsCut = scanner.IsCutAt(end),
        });
        for (var at = start; at < end; at++) scanner.Add(new(TokenKind.Text, at, at + 1));
        return true;
    }

    /// <summary>
    /// Whether a run that lies ahead has an opener waiting for it. Pairing comes later, so this only counts the last few runs.
    /// </summary>
    public bool IsAwaited(int index)
    {
        var marker = scanner.At(index);
        var closers = 0;
        for (var i = _runs.Count - 1; i >= Math.Max(0, _runs.Count - CountedRuns); i--)
        {
            var run = _runs[i];
            if (run.Marker != marker) continue;

            var opens = run.CanOpen && (!run.CanClose || closers > 0 || !HasEarlierTwin(i));
            closers += opens ? -run.Length : run.Length;
            if (closers < 0) return scanner.From(index).RunLength() >= Math.Min(-closers, 2);
        }

        return false;
    }

    /// <summary>Pairs the runs after a token among themselves, and forgets them.</summary>
    public void Pair(int afterToken)
    {
        var first = _runs.Count;
        while (first > 0 && _runs[first - 1].Token > afterToken) first--;
        PairFrom(first);
        _runs.RemoveRange(first, _runs.Count - first);
    }

    public void Finish()
    {
        PairFrom(0);
        if (scanner.Ending != LeafEnd.Closed) Repair();
    }

    private static bool CanPair(in Run opener, in Run closer) =>
        opener.Marker == closer.Marker && (closer.Rule is not null ? opener.Length == closer.Length
            : Flanking.LengthsPair(opener.Length, closer.Length, opener.CanClose || closer.CanOpen));

    /// <summary>A run that faces both ways closes if an odd number of its kind stand before it.</summary>
    private bool HasEarlierTwin(int index)
    {
        var twins = 0;
        for (var i = Math.Max(0, index - CountedRuns); i < index; i++)
        {
            if (_runs[i].Marker == _runs[index].Marker && _runs[i].Length == _runs[index].Length) twins++;
        }

        return twins % 2 == 1;
    }

    private void PairFrom(int first)
    {
        _openers.Clear();
        if (first == _runs.Count) return;
        _floors.Clear();
        var runs = CollectionsMarshal.AsSpan(_runs);
        for (var i = first; i < runs.Length; i++)
        {
            ref var run = ref runs[i];
            while (run.CanClose && run.Left > 0 && FindOpener(runs, i) is >= 0 and var found)
            {
                ref var opener = ref runs[_openers[found]];

                // Half of a closing marker must not turn bold into emphasis for a moment.
                if (run.IsCut && run.Left < opener.Left) break;
                var rule = run.Rule ?? (opener.Left >= 2 && run.Left >= 2 ? Strong : Emphasis);
                Claim(ref opener, rule, scanner.Tokens[run.Token + rule.Length - 1].End);
                Replace(run.Token, rule.Length, TokenKind.Close, null);
                (run.Token, run.Left) = (run.Token + rule.Length, run.Left - rule.Length);
                CollectionsMarshal.SetCount(_openers, opener.Left > 0 ? found + 1 : found);
            }
            if (run.IsCut) Replace(run.Token, run.Left, TokenKind.Hidden, null);
            else if (run.CanOpen && run.Left > 0) _openers.Add(i);
        }
    }

    private int FindOpener(Span<Run> runs, int closerIndex)
    {
        ref var closer = ref runs[closerIndex];
        var kind = (closer.Marker * 8) + (closer.Length % 3 * 2) + (closer.CanOpen ? 1 : 0);
        var floor = _floors.GetValueOrDefault(kind);
        for (var i = _openers.Count - 1; i >= 0 && _openers[i] >= floor; i--)
        {
            if (!CanPair(runs[_openers[i]], closer)) continue;
            if (closer.Rule is null || Holds(closer.Rule, runs[_openers[i]].Token, closer.Token)) return i;
            break;
        }
        _floors[kind] = closerIndex;
        return -1;
    }

    private bool Holds(DelimiterRule rule, int opener, int closer)
    {
        var start = scanner.Tokens[opener].Start;
        var end = scanner.Tokens[closer].Start;
        var content = scanner.Text.AsSpan((start + rule.Length)..end);
        return Flanking.Holds(rule, scanner.Text.AsSpan(scanner.Start..start), content, scanner.From(end + rule.Length));
    }

    private void Claim(ref Run opener, DelimiterRule rule, int end, bool isUnfinished = false)
    {
        opener.Left -= rule.Length;
        var span = scanner.SpanOf(scanner.Tokens[opener.Token + opener.Left].Start, end);
        Replace(
            opener.Token + opener.Left,
            rule.Length,
            TokenKind.Open,
            rule.Element with { Span = span, IsUnfinished = isUnfinished });
    }

    private void Replace(int token, int count, TokenKind kind, object? value)
    {
        for (var i = 0; i < count; i++)
            scanner.Tokens[token + i] = scanner.Tokens[token + i] with { Kind = i == 0 ? kind : TokenKind.Hidden, Value = value };
    }

    /// <summary>
    /// Closes what is still open at the end of a stream, except for markers that are likelier arithmetic or a tilde for "about".
    /// </summary>
    private void Repair()
    {
        var lastShown = scanner.Tokens.FindLastIndex(token => token.Kind != TokenKind.Hidden);
        for (var i = _openers.Count - 1; i >= 0; i--)
        {
            ref var opener = ref CollectionsMarshal.AsSpan(_runs)[_openers[i]];
            var before = scanner.At(scanner.Tokens[opener.Token].Start - 1);
            if (opener.Rule is { Length: 1 }
                || (opener.CanClose && (opener.Length == 1 ? char.IsAsciiLetterOrDigit(before) : char.IsAsciiDigit(before))))
            {
                continue;
            }
            if (opener.Token + opener.Left > lastShown)
            {
                Replace(opener.Token, opener.Left, TokenKind.Hidden, null);
                continue;
            }
            while (opener.Left > 0)
            {
                Claim(ref opener, opener.Rule ?? (opener.Left >= 2 ? Strong : Emphasis), scanner.End, isUnfinished: true);
                scanner.Tokens.Add(new(TokenKind.Close, scanner.End, scanner.End));
            }
        }
    }

    private struct Run
    {
        public char Marker;

        /// <summary>Null for CommonMark's own markers.</summary>
        public DelimiterRule? Rule;

        /// <summary>The first token that no pair has claimed.</summary>
        public int Token;
        public int Length;
        public int Left;
        public bool CanOpen;
        public bool CanClose;

        /// <summary>Whether a stream stops inside or just after the run.</summary>
        public bool IsCut;
    }
}
