using Markdig.Syntax;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>What a lenient reading of a fence carries from one line to the next. Most fences have none.</summary>
internal sealed class FenceState
{
    /// <summary>The number of fences that are open inside it.</summary>
    public int Depth { get; set; }

    /// <summary>The column that its lines count from, where that lies outside its list item.</summary>
    public int? BodyColumn { get; set; }

    /// <summary>The end of the line on which it is known to close with all its inner fences closed. It only saves a search.</summary>
    public int BalancedAt { get; set; }

    public static FenceState? Find(Block block) => block is FencedCodeBlock ? block.GetData(typeof(FenceState)) as FenceState : null;

    public static FenceState Of(FencedCodeBlock fence)
    {
        if (Find(fence) is { } known) return known;

        var state = new FenceState();
        fence.SetData(typeof(FenceState), state);
        return state;
    }

    public static int HashOf(Block block) => Find(block) is { } state ? state.Depth + (16 * (state.BodyColumn + 1 ?? 0)) : 0;
}
