using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Lenient;

/// <summary><see cref="Leniency.NestedFences"/>.</summary>
internal static class NestedFences
{
    /// <summary>The depth bounds the searches that can overlap, which keeps them linear.</summary>
    private const int Deepest = 3, LongestSearch = 50_000;

    public static bool HoldsMarkdown(FencedCodeBlock fence) => fence.Info?.ToLowerInvariant() is "markdown" or "md" or "mdx";

    /// <summary>Follows the inner fences, and returns whether the line closes one of them and not the outer one.</summary>
    public static bool ClosesInner(BlockProcessor processor, FencedCodeBlock fence)
    {
        var line = processor.Line.AsSpan();
        var isMarker = processor.CurrentChar == fence.FencedChar && line.RunLength() >= fence.OpeningFencedCharCount;
        if (!isMarker || processor.IsCodeIndent || !HoldsMarkdown(fence)) return false;

        var state = FenceState.Of(fence);
        var info = line[line.RunLength()..];
        if (FenceLookahead.IsTag(info) && state.Depth < Deepest) state.Depth++;
        if (!info.IsBlank() || state.Depth == 0 || !MayCloseLater(processor, fence, state)) return false;

        state.Depth--;
        return true;
    }

    /// <summary>A fence that only shows an opener, or that lacks its own closer, ends where CommonMark says.</summary>
    private static bool MayCloseLater(BlockProcessor processor, FencedCodeBlock fence, FenceState state)
    {
        var run = BlockRun.Of(processor);
        if (processor.Start < state.BalancedAt)
        {
            run.LookedAt(state.BalancedAt + 1);
            return true;
        }

        var ahead = new FenceLookahead(run, FenceLookahead.MarkerOf(fence), processor.Start, LongestSearch);
        for (var open = state.Depth; open > 0;)
        {
            var next = ahead.Next(processor.ColumnBeforeIndent + 3);
            if (next == NextMarker.Unknown)
            {
                state.BalancedAt = Math.Min(run.Text.Length, processor.Start + LongestSearch);
                return true;
            }

            open += next == NextMarker.Opener ? 1 : -1;
            if (next == NextMarker.None || open > Deepest + 1) return false;
        }

        state.BalancedAt = ahead.LineEnd;
        return true;
    }
}
