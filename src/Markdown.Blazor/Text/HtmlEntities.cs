using System.Text;
using Markdig.Helpers;
using MarkdownBlazor.Text.Decoding;

namespace MarkdownBlazor.Text;

/// <summary>Decodes character references as a browser does, which is more lenient than CommonMark.</summary>
internal static class HtmlEntities
{
    private const int LongestName = 31, LongestLegacyName = 6, PastUnicode = 0x110000;

    /// <summary>The names that HTML also reads without their semicolon, each between two spaces.</summary>
    private const string Legacy =
        " Aacute aacute Acirc acirc acute AElig aelig Agrave agrave AMP amp Aring aring Atilde atilde Auml auml brvbar Ccedil ccedil cedil "
        + "cent COPY copy curren deg divide Eacute eacute Ecirc ecirc Egrave egrave ETH eth Euml euml frac12 frac14 frac34 GT gt Iacute "
        + "iacute Icirc icirc iexcl Igrave igrave iquest Iuml iuml laquo LT lt macr micro middot nbsp not Ntilde ntilde Oacute oacute "
        + "Ocirc ocirc Ograve ograve ordf ordm Oslash oslash Otilde otilde Ouml ouml para plusmn pound QUOT quot raquo REG reg sect "
        + "shy sup1 sup2 sup3 szlig THORN thorn times Uacute uacute Ucirc ucirc Ugrave ugrave uml Uuml uuml Yacute yacute "
        + "yen yuml ";

    public static string Decode(ReadOnlySpan<char> text, bool isAttribute)
    {
        if (!text.Contains('&')) return text.ToString();

        var decoded = new StringBuilder(text.Length);
        while (text.IndexOf('&') is >= 0 and var at)
        {
            decoded.Append(text[..at]);
            text = text[(at + 1)..];
            var symbol = text is ['#', ..] ? ReadNumber(text, out var length) : ReadName(text, isAttribute, out length);
            decoded.Append(symbol ?? "&");
            if (symbol is not null) text = text[length..];
        }
        return decoded.Append(text).ToString();
    }

    private static string? ReadNumber(ReadOnlySpan<char> text, out int length)
    {
        var isHex = text is [_, 'x' or 'X', ..];
        var first = isHex ? 2 : 1;
        var number = 0;
        for (length = first; length < text.Length; length++)
        {
            var character = text[length];
            if (!(isHex ? char.IsAsciiHexDigit(character) : char.IsAsciiDigit(character))) break;

            var digit = character <= '9' ? character - '0' : char.ToLowerInvariant(character) - 'a' + 10;
            number = Math.Min((number * (isHex ? 16 : 10)) + digit, PastUnicode);
        }
        if (length == first) return null;
        if (text[length..] is [';', ..]) length++;

        if (number == 0 || !Rune.IsValid(number)) return "\uFFFD";
        return number <= byte.MaxValue ? LegacyText.ToCharacter((byte)number).ToString() : char.ConvertFromUtf32(number);
    }

    private static string? ReadName(ReadOnlySpan<char> text, bool isAttribute, out int length)
    {
        var letters = 0;
        while (letters < Math.Min(text.Length, LongestName) && char.IsAsciiLetterOrDigit(text[letters])) letters++;

        length = letters + 1;
        if (letters > 0 && text[letters..] is [';', ..] && EntityHelper.DecodeEntity(text[..letters]) is { } symbol) return symbol;

        for (length = Math.Min(letters, LongestLegacyName); length > 1; length--)
        {
            if (!Legacy.Contains($" {text[..length]} ", StringComparison.Ordinal)) continue;

            // As in "?a=1&copy=2".
            var isPartOfQuery = isAttribute && (length < letters || text[length..] is ['=', ..]);
            return isPartOfQuery ? null : EntityHelper.DecodeEntity(text[..length]);
        }
        return null;
    }
}
