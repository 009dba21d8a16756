using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.Admonitions;

/// <summary>The <c>[!NOTE]</c> that starts an alert.</summary>
/// <param name="Name">The type as typed.</param>
/// <param name="Length">The length with the brackets and the sign of a fold.</param>
/// <param name="Fold">A minus for a fold that is closed, a plus for one that is open, or null.</param>
internal readonly record struct AlertMarker(string Name, int Length, char? Fold)
{
    public static AlertMarker? Read(ReadOnlySpan<char> text)
    {
        if (text is not ['[', '!', ..] || text.IndexOfAny(']', '\n') is not (> 2 and var close) || text[close] != ']') return null;

        char? fold = text[close..] is [_, '-' or '+', ..] ? text[close + 1] : null;
        var length = fold is null ? close + 1 : close + 2;
        var endsWord = length == text.Length || char.IsWhiteSpace(text[length]) || Characters.IsCjk(text[length]);
        return endsWord ? new(text[2..close].ToString(), length, fold) : null;
    }
}
