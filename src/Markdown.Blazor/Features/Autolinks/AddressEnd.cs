using System.Globalization;
using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Features.Autolinks;

/// <summary>Where prose takes over from a bare address, although GFM would read on. Indexes count from the trigger.</summary>
internal static class AddressEnd
{
    /// <summary>No host is longer. It also bounds how far back one character looks.</summary>
    private const int Reach = 255;

    /// <param name="reader">The text.</param>
    /// <param name="host">Where the host starts.</param>
    /// <param name="at">The character to judge.</param>
    public static bool IsAt(InlineReader reader, int host, int at)
    {
        var character = reader.Peek(at);
        if (char.IsAsciiLetterOrDigit(character)) return false;
        if (char.IsAscii(character)) return character == '`' || StartsClause(reader, host, at) || ClosesEmphasis(reader, at);

        var followsAscii = char.IsAsciiLetterOrDigit(reader.Peek(at - 1));
        if (Characters.IsCjk(character)) return followsAscii && at - host <= Reach && IsWholeHost(reader.Rest[host..at]);
        return IsProseSign(reader, at) && !JoinsWordsOfPath(reader, host, at);
    }

    /// <summary>Chinese, Japanese and Korean go on after ASCII's punctuation without a space.</summary>
    private static bool StartsClause(InlineReader reader, int host, int at)
    {
        if (!Characters.IsCjk(reader.Peek(at + 1))) return false;

        var before = reader.Rest[Math.Max(host, at - Reach)..at];
        return reader.Peek(at) switch
        {
            ')' => before.Count('(') <= before.Count(')'),
            ',' or ';' or '!' or '"' or '\'' => char.IsAscii(reader.Peek(at - 1)),
            _ => false,
        };
    }

    /// <summary>Paths hold single underscores, tildes and wildcards, which count only at the very end.</summary>
    private static bool ClosesEmphasis(InlineReader reader, int at)
    {
        var marker = reader.Peek(at);
        if (reader.Peek(at - 1) == marker) return false;

        var isDoubled = reader.Peek(at + 1) == marker;
        var isWildcard = reader.Peek(at - 1) == '=' || reader.Peek(at + 1) is '/';
        var isName = marker == '_' && reader.Peek(at - 1) == '/';
        return (isDoubled ? !isName : marker == '*' && !isWildcard) && reader.ClosesPair(at);
    }

    /// <summary>A name in another script may be a part of a host, but does not go on from its last label.</summary>
    private static bool IsWholeHost(ReadOnlySpan<char> address) =>
        !address.ContainsAny('/', '?', '#') && (address.ContainsAny('.', ':') || address is "localhost");

    private static bool IsProseSign(InlineReader reader, int at)
    {
        var character = reader.Peek(at);
        if (char.IsLowSurrogate(character)) return false;

        var code = char.IsSurrogatePair(character, reader.Peek(at + 1)) ? char.ConvertToUtf32(character, reader.Peek(at + 1)) : character;
        var category = CharUnicodeInfo.GetUnicodeCategory(code);

        // Persian and Indic words hold joiners.
        if (category == UnicodeCategory.Format) return character is not ('\u200C' or '\u200D');
        return category is >= UnicodeCategory.ConnectorPunctuation and <= UnicodeCategory.OtherSymbol;
    }

    /// <summary>The titles of articles hold these: <c>/wiki/Bose–Einstein</c>.</summary>
    private static bool JoinsWordsOfPath(InlineReader reader, int host, int at) =>
        reader.Peek(at) is '–' or '‐' or '’' or '·' or '・' or '×' or '°'
        && char.IsLetterOrDigit(reader.Peek(at - 1))
        && char.IsLetterOrDigit(reader.Peek(at + 1))
        && reader.Rest[host..at].Contains('/');
}
