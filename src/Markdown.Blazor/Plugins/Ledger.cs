using System.Runtime.InteropServices;

namespace MarkdownBlazor.Plugins;

/// <summary>
/// The counts that run through a document: used ids, footnote numbers and budgets. Each block keeps the claims that it
/// made, so after a change the ledger goes back to that block, and later blocks run again only if their answers differ.
/// </summary>
internal sealed class Ledger
{
    private readonly Dictionary<(TallyKind, string), long> _counts = [];
    private readonly List<Claim> _journal = [];
    private bool _isRewound;

    /// <summary>The number of claims before the block that is being visited.</summary>
    public int Position { get; private set; }

    /// <summary>Starts a pass at a block. Nothing is undone until a claim needs it, so most edits never touch the counts.</summary>
    public void Begin(int position) => (Position, _isRewound) = (position, false);

    public void Rewind()
    {
        _isRewound = true;
        while (_journal.Count > Position)
        {
            var claim = _journal[^1];
            _journal.RemoveAt(_journal.Count - 1);
            if (claim.Before == 0) _counts.Remove((claim.Kind, claim.Key));
            else _counts[(claim.Kind, claim.Key)] = claim.Before;
        }
    }

    public long Make(Claim claim, List<Claim> claims)
    {
        if (!_isRewound) Rewind();
        claims.Add(claim = Apply(claim));
        return claim.Before;
    }

    /// <summary>Passes a block that has not changed. It returns false, and claims nothing, if one of its answers has.</summary>
    public bool TryPass(List<Claim>? claims)
    {
        if (claims is null) return true;
        if (!_isRewound)
        {
            Position += claims.Count;
            return true;
        }

        var start = Position;
        foreach (var claim in claims)
        {
            if (Apply(claim).Outcome == claim.Outcome) continue;
            Position = start;
            Rewind();
            return false;
        }
        return true;
    }

    private Claim Apply(Claim claim)
    {
        ref var count = ref CollectionsMarshal.GetValueRefOrAddDefault(_counts, (claim.Kind, claim.Key), out _);
        _journal.Add(claim = claim with { Before = count });
        count += claim.Amount;
        Position++;
        return claim;
    }
}

internal readonly record struct Claim(TallyKind Kind, string Key, int Amount, int? Limit = null)
{
    public long Before { get; init; }

    /// <summary>What the block learned. From a budget that is only whether it sufficed, or ran out just here.</summary>
    public long Outcome => Limit is not { } limit ? Before : Before + Amount <= limit ? 0 : Before <= limit ? 1 : 2;
}

internal enum TallyKind
{
    Id,
    Components,
    Growth,
    Footnotes,
    FootnoteNumber,
    FootnoteCalls,
    Inclusions,
    OpenGuards,
}
