using System.Globalization;
using System.Text;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>TOML's four kinds of string: in double quotes with escapes or in single ones without, on one line or several.</summary>
internal static class TomlText
{
    private const int LongQuote = 3;

    public static string Read(TomlCursor cursor)
    {
        var quote = cursor.Rest[0];
        var isLong = cursor.Rest.RunLength() >= LongQuote;
        cursor.Position += isLong ? LongQuote : 1;
        if (isLong) cursor.TakeLineEnd();

        var text = new StringBuilder();
        while (cursor.Rest is [var character, ..])
        {
            if (character == quote && TryClose(cursor, isLong, text)) return text.ToString();

            var isLineEnd = character is '\n' or '\r';
            if (isLineEnd ? !isLong : character != '\t' && char.IsAscii(character) && char.IsControl(character)) break;

            cursor.Position++;
            if (character == '\\' && quote == '"') ReadEscape(cursor, isLong, text);
            else text.Append(character);
        }

        throw cursor.Fault("A string is never closed.");
    }

    /// <summary>Up to two quotes before the closing three belong to a long string.</summary>
    private static bool TryClose(TomlCursor cursor, bool isLong, StringBuilder text)
    {
        var quotes = isLong ? Math.Min(cursor.Rest.RunLength(), LongQuote + 2) : 1;
        if (isLong && quotes < LongQuote) return false;

        if (isLong) text.Append(cursor.Rest[0], quotes - LongQuote);
        cursor.Position += quotes;
        return true;
    }

    private static void ReadEscape(TomlCursor cursor, bool isLong, StringBuilder text)
    {
        if (isLong && cursor.Rest.TrimStart(" \t") is ['\n' or '\r', ..])
        {
            cursor.Position += cursor.Rest.Length - cursor.Rest.TrimStart(" \t\r\n").Length;
            return;
        }

        var name = cursor.IsAtEnd ? ' ' : cursor.Rest[0];
        var simple = "btnfre\"\\".IndexOf(name);
        var digits = name switch { 'x' => 2, 'u' => 4, 'U' => 8, _ => 0 };
        if (simple >= 0) text.Append("\b\t\n\f\r\e\"\\"[simple]);
        else text.Append(ReadCode(cursor, digits).ToString());
        cursor.Position += 1 + digits;
    }

    private static Rune ReadCode(TomlCursor cursor, int digits)
    {
        var typed = cursor.Rest.Length > digits ? cursor.Rest.Slice(1, digits) : default;
        var isCode = int.TryParse(typed, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code) && Rune.IsValid(code);
        return isCode ? new(code) : throw cursor.Fault("A backslash starts no escape. Write two, or use single quotes.");
    }
}
