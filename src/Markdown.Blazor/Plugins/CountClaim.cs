namespace MarkdownBlazor.Plugins;

/// <summary>What a piece added to a count, and what it learned.</summary>
/// <param name="Count">The count.</param>
/// <param name="Amount">What it added. A claim of nothing only reads.</param>
/// <param name="Limit">For a budget, the most that all claims may add.</param>
/// <param name="GivenAnswer">The count before it. From a budget it learns only a <see cref="BudgetAnswer"/>.</param>
internal readonly record struct CountClaim(RunningCount Count, int Amount, int? Limit, long GivenAnswer)
{
    /// <summary>What it would learn if it came next.</summary>
    public long CurrentAnswer
    {
        get
        {
            if (Limit is not { } limit) return Count.Total;
            if (Count.Total + Amount <= limit) return (long)BudgetAnswer.Granted;
            return (long)(Count.Total <= limit ? BudgetAnswer.FirstRefusal : BudgetAnswer.Refused);
        }
    }
}

/// <summary>A number that runs through a document, such as how often an id is used.</summary>
internal sealed class RunningCount(TallyKind kind, string key)
{
    public (TallyKind, string) Name => (kind, key);

    /// <summary>The sum of the claims before the ledger's cursor.</summary>
    public long Total { get; set; }

    /// <summary>The number of claims on it in the whole document.</summary>
    public int Claims { get; set; }

    /// <summary>The number of those that add something.</summary>
    public int Additions { get; set; }

    /// <summary>The ledger's turn in which it was last claimed, and the piece that did.</summary>
    public (int Turn, int Piece) LastClaim { get; set; }

    /// <summary>The step of the pipeline that claims it, or null if several have.</summary>
    public int? Step { get; set; }
}

internal enum BudgetAnswer
{
    Granted,
    FirstRefusal,
    Refused,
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
