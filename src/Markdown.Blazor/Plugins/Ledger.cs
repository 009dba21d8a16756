using System.Runtime.InteropServices;

namespace MarkdownBlazor.Plugins;

/// <summary>
/// The counts that run through a document: used ids, footnote numbers and budgets. They hold the claims of the pieces before a cursor.
/// It rests at the end, and goes back only where an answer depends on what comes first. The pieces that it passes must be confirmed.
/// </summary>
internal sealed class Ledger(List<DocumentPiece> pieces)
{
    private readonly Dictionary<(TallyKind, string), RunningCount> _counts = [];
    private int _cursor;

    /// <summary>The pieces before this one have the right answers. It is never past the cursor.</summary>
    private int _confirmed;

    /// <summary>Counts the blocks that have been worked on.</summary>
    private int _turn;

    /// <summary>The step of the pipeline that is running.</summary>
    public int Step { get; set; }

    /// <summary>
    /// Whether the block's answers could differ were it one piece. The ledger answers in the order of the pieces, while in one piece each
    /// plugin has its turn at all nodes before the next. The two agree for a count that one plugin claims from top to bottom.
    /// </summary>
    public bool IsOutOfOrder { get; private set; }

    public void BeginBlock()
    {
        _turn++;
        IsOutOfOrder = false;
    }

    /// <summary>Adds a claim to a piece, and returns its answer. A piece that follows all others has their number as its index.</summary>
    public long Make(DocumentPiece piece, int index, (TallyKind Kind, string Key) name, int amount, int? limit)
    {
        ref var known = ref CollectionsMarshal.GetValueRefOrAddDefault(_counts, name, out _);
        var count = known ??= new(name.Kind, name.Key) { Step = Step };
        var orderMatters = limit is null ? count.Additions > 0 || (amount != 0 && count.Claims > 0) : count.Total + amount > limit;
        if (orderMatters || index >= _cursor) MoveTo(Math.Min(index + 1, pieces.Count));

        if (count.Step != Step) count.Step = null;
        var goesBack = count.LastClaim.Turn == _turn && count.LastClaim.Piece > index;
        IsOutOfOrder |= orderMatters && (goesBack || count.Step is null);
        if (!goesBack) count.LastClaim = (_turn, index);

        var claim = new CountClaim(count, amount, limit, 0);
        claim = claim with { GivenAnswer = claim.CurrentAnswer };
        (piece.Claims ??= new(1)).Add(claim);
        count.Total += amount;
        count.Claims++;
        if (amount != 0) count.Additions++;
        return claim.GivenAnswer;
    }

    /// <summary>Checks the answers of the pieces before an index, and returns the first piece that would now get another.</summary>
    public int? Confirm(int end)
    {
        if (_confirmed >= end) return null;
        MoveTo(_confirmed);
        while (_cursor < end)
        {
            if (!TryCount(pieces[_cursor].Claims)) return _cursor;
            _confirmed = ++_cursor;
        }
        return null;
    }

    /// <summary>Is called after pieces without claims were inserted.</summary>
    public void Inserted(int index, int count)
    {
        if (_cursor >= index) _cursor += count;
        if (_confirmed >= index) _confirmed += count;
    }

    /// <summary>Lets go of the claims of pieces that are about to be removed.</summary>
    public void Removing(int index, int count)
    {
        for (var i = index + count - 1; i >= index; i--)
        {
            if (pieces[i].Claims is not { } claims) continue;
            if (i < _cursor && claims.Exists(ChangesLaterAnswers)) MoveTo(index);
            if (i < _cursor) Uncount(claims);
            Forget(claims);
            pieces[i].Claims = null;
        }
        _cursor -= Math.Clamp(_cursor - index, 0, count);
        _confirmed -= Math.Clamp(_confirmed - index, 0, count);
    }

    /// <summary>Counts claims at the cursor. It returns false, and counts nothing, if one would now get another answer.</summary>
    public static bool TryCount(List<CountClaim>? claims)
    {
        if (claims is null) return true;
        var holds = true;
        foreach (var claim in claims)
        {
            holds &= claim.CurrentAnswer == claim.GivenAnswer;
            claim.Count.Total += claim.Amount;
        }
        if (!holds) Uncount(claims);
        return holds;
    }

    public static void Uncount(List<CountClaim>? claims) => claims?.ForEach(static claim => claim.Count.Total -= claim.Amount);

    /// <summary>Lets go of claims that are not counted.</summary>
    public void Forget(List<CountClaim>? claims)
    {
        if (claims is null) return;
        foreach (var claim in claims)
        {
            if (claim.Amount != 0) claim.Count.Additions--;
            if (--claim.Count.Claims == 0) _counts.Remove(claim.Count.Name);
        }
    }

    private static bool ChangesLaterAnswers(CountClaim claim) =>
        claim.Limit is { } limit ? claim.Count.Total > limit : claim.Amount != 0 && claim.Count.Claims > 1;

    private void MoveTo(int index)
    {
        while (_cursor > index) Uncount(pieces[--_cursor].Claims);
        while (_cursor < index) pieces[_cursor++].Claims?.ForEach(static claim => claim.Count.Total += claim.Amount);
        _confirmed = Math.Min(_confirmed, _cursor);
    }
}
