using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Markdown.Escaping;

namespace MarkdownBlazor.Features.Formulas;

/// <summary>Text that would be read as a formula.</summary>
internal static class MathEscapes
{
    public static void Apply(TextEscaper text)
    {
        RespellBrackets(text);
        EscapeDollars(text);
    }

    /// <summary>An escaped bracket at the start of a line opens a formula, if a line ends in its partner.</summary>
    private static void RespellBrackets(TextEscaper text)
    {
        var mayClose = text.Text.Contains("\\]", StringComparison.Ordinal);
        for (var start = 0; start < text.Text.Length; start = text.Text.LineEnd(start) + 1)
        {
            if (text[start] == '[' && text.IsEscaped(start) && (mayClose || text[start + 1] == '\n')) text.UseEntity(start);
        }
    }

    private static void EscapeDollars(TextEscaper text)
    {
        var runs = PairEscapes.RunsOf(text, '$');
        var (canCloseOne, canCloseTwo) = (text.Place.IsContinued, text.Place.IsContinued);
        for (var i = runs.Count - 1; i >= 0; i--)
        {
            var (start, length) = runs[i];
            var (before, after) = (text[start - 1], text[start + length]);
            var opens = !char.IsAsciiLetterOrDigit(before)
                && (length == 1 ? (canCloseOne && !char.IsWhiteSpace(after)) || after == '`' : length == 2 && canCloseTwo);
            if (opens || PairEscapes.TouchesMarkup(text, start, length)) text.Escape(start, length);
            if (text.IsEscaped(start) || (char.IsAsciiLetterOrDigit(after) && text.IsText(start))) continue;
            canCloseOne |= length == 1 && !char.IsWhiteSpace(before);
            canCloseTwo |= length == 2;
        }
    }
}
