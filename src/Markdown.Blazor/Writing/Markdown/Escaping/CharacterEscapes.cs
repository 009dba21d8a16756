using MarkdownBlazor.Features.Autolinks;
using MarkdownBlazor.Features.Encryption;
using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Writing.Markdown.Escaping;

/// <summary>Single characters of text that start a tag, an entity, attributes, a bare address or a mask.</summary>
internal static class CharacterEscapes
{
    public static void Apply(TextEscaper text)
    {
        var (source, dialect) = (text.Text, text.Dialect);
        var last = (
            Angle: text.IsEnclosed ? source.Length : source.LastIndexOf('>'),
            Brace: source.LastIndexOf('}'),
            At: source.LastIndexOf('@'),
            Pair: source.LastIndexOf('='));
        var (start, brackets) = (0, new Stack<PieceKind>());
        foreach (var piece in text.Pieces)
        {
            if (piece.Kind is PieceKind.LinkStart or PieceKind.LabelStart) brackets.Push(piece.Kind);
            else if (piece.Kind == PieceKind.BracketEnd) brackets.Pop();

            var linksAddresses = dialect.Autolinks && !(brackets.TryPeek(out var inner) && inner == PieceKind.LinkStart);
            for (var i = start; piece.Kind == PieceKind.Text && i < start + piece.Text.Length; i++)
            {
                var isSyntax = source[i] switch
                {
                    '&' => AttributeSyntax.StartsEntity(source, i),
                    '<' => i < last.Angle
                        && (char.IsAsciiLetter(text[i + 1])
                            || text[i + 1] is '/' or '!' or '?'
                            || (i < last.At && !char.IsWhiteSpace(text[i + 1]))),
                    '{' => i < last.Brace && StartsAttributes(text, i, mayHoldPair: i < last.Pair),
                    '#' => text[i - 1] == '(' && source.AsSpan(i).StartsWith(EncryptionMarker.Address),
                    ':' or '.' or '@' => linksAddresses && IsInAddress(text, i),
                    _ => false,
                };
                if (isSyntax) text.Escape(i);
            }

            start += piece.Text.Length;
        }

        if (dialect.MaskDelimiter is not { Length: > 0 } mask) return;
        for (var at = source.IndexOf(mask, StringComparison.Ordinal); at >= 0; at = source.IndexOf(mask, at + 1, StringComparison.Ordinal))
            text.Escape(at, mask.Length);
    }

    private static bool StartsAttributes(TextEscaper text, int at, bool mayHoldPair)
    {
        // After a directive's label even a bare name counts.
        if (text.IsMarkup(at - 1) && text[at - 1] == ']' && text.Dialect.Directives) return true;
        var hasTarget = text.IsMarkup(at - 1)
            || text[at - 1] is '\n' or '*' or '_' or '~' or '=' or '^'
            || text.Place.Host == InlineHost.Heading;
        if (!text.Dialect.Attributes || !hasTarget) return false;

        // Past this many characters it is cheaper to escape than to know.
        const int Reach = 200;
        var scan = Braces.Scan(text.Text.AsSpan(at, Math.Min(Reach, text.Text.Length - at)), isDirective: false);
        return scan is { Outcome: ScanOutcome.Whole, IsExplicit: true }
            || text[at + 1] == ':'
            || (mayHoldPair && scan is { Outcome: not ScanOutcome.Whole, Length: > 1 })
            || (scan.Outcome == ScanOutcome.Unfinished && at + Reach < text.Text.Length);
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
