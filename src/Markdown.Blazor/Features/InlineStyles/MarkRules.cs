using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.InlineStyles;

/// <summary>Tells the markers of <c>==marked==</c> text from comparisons and arrows.</summary>
internal static class MarkRules
{
    public static bool CanOpen(ReadOnlySpan<char> before, ReadOnlySpan<char> _, ReadOnlySpan<char> after)
    {
        var followsOperand = before is [.., var last] && (Characters.IsInSpacedWord(last) || last is ')' or ']' or '!');
        return !followsOperand && !IsArrow(before, after);
    }

    public static bool CanClose(ReadOnlySpan<char> before, ReadOnlySpan<char> _, ReadOnlySpan<char> after)
    {
        var isPossessive = after is "'s" || (after is ['\'', 's', var next, ..] && !char.IsLetterOrDigit(next) && next != '\'');
        var operand = after is ['"' or '\'', .. var quoted] && !isPossessive ? quoted : after;
        var precedesOperand = operand is [var first, ..] && Characters.IsInSpacedWord(first);
        return !precedesOperand && !IsArrow(before, after);
    }

    private static bool IsArrow(ReadOnlySpan<char> before, ReadOnlySpan<char> after) => before is [.., '<'] || after is ['>', ..];
}
