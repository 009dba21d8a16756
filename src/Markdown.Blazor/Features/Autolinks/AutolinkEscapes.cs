using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Markdown.Escaping;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Features.Autolinks;

/// <summary>Text that would be read as a bare address.</summary>
internal static class AutolinkEscapes
{
    public static void Apply(TextEscaper text)
    {
        var start = 0;
        var brackets = new Stack<PieceKind>();
        foreach (var piece in text.Pieces)
        {
            if (piece.Kind is PieceKind.LinkStart or PieceKind.LabelStart) brackets.Push(piece.Kind);
            else if (piece.Kind == PieceKind.BracketEnd) brackets.Pop();

            var isInLink = brackets.TryPeek(out var inner) && inner == PieceKind.LinkStart;
            if (piece.Kind == PieceKind.Text && !isInLink) EscapeAddresses(text, start, start + piece.Text.Length);
            start += piece.Text.Length;
        }
    }

    private static void EscapeAddresses(TextEscaper text, int start, int end)
    {
        for (var at = start; at < end; at++)
        {
            if (text[at] is ':' or '.' or '@' && IsInAddress(text, at)) text.Escape(at);
        }
    }

    private static bool IsInAddress(TextEscaper text, int at)
    {
        var after = text.Text.AsSpan(at + 1);
        return text[at] switch
        {
            ':' => after is ['/', '/', var host, ..]
                && char.IsLetterOrDigit(host)
                && Array.Exists(AutolinkPlugin.WebSchemes, scheme => FollowsWord(text, at, scheme)),
            '.' => FollowsWord(text, at, "www") && text[at - 4] is not ('/' or '@') && !char.IsWhiteSpace(text[at + 1]),
            _ => text.IsText(at - 1)
                && AutolinkPlugin.UserCharacters.Contains(text[at - 1])
                && after[..after.CountLeading(AutolinkPlugin.HostCharacters)].TrimEnd('.').Contains('.'),
        };
    }

    private static bool FollowsWord(TextEscaper text, int at, string word) =>
        text.Text.AsSpan(0, at).EndsWith(word, StringComparison.OrdinalIgnoreCase)
        && !char.IsAsciiLetterOrDigit(text[at - word.Length - 1]);
}
