namespace MarkdownBlazor;

/// <summary>Bounds on the work that one document can cause. The defaults lie above anything real.</summary>
public sealed record LimitOptions
{
    /// <summary>Blazor's renderer recurses for each level, so a depth past this could overflow a small stack.</summary>
    private const int DeepestSafeDepth = 250;

    /// <summary>The characters in the source. A longer one is refused whole.</summary>
    public int MaxLength { get; set; } = 10_000_000;

    /// <summary>The levels of nesting, from 8 to 250. What lies deeper shows as plain text.</summary>
    public int MaxDepth { get; set; } = 100;

    /// <summary>The component calls and slots in a document. Later ones show only their children.</summary>
    public int MaxComponents { get; set; } = 20_000;

    /// <summary>The cells in one table. A larger table shows as plain text.</summary>
    public int MaxTableCells { get; set; } = 500_000;

    /// <summary>The diagnostics that are kept. One more says that there were others.</summary>
    public int MaxDiagnostics { get; set; } = 1_000;

    /// <summary>The characters that references, front matter aliases, slots and repeated children may add to a document.</summary>
    public int MaxGrowth { get; set; } = 5_000_000;

    internal void Validate()
    {
        if (MaxDepth is < 8 or > DeepestSafeDepth)
            throw new ArgumentException($"Limits:MaxDepth is {MaxDepth}. Set it between 8 and {DeepestSafeDepth}.");
        if (MaxLength < 0 || MaxComponents < 0 || MaxTableCells < 0 || MaxDiagnostics < 0 || MaxGrowth < 0)
            throw new ArgumentException("A value under Limits is negative. Set it to 0 or more.");
    }
}
