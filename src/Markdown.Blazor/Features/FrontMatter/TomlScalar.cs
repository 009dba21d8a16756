using System.Buffers;
using System.Globalization;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>TOML's values that have no quotes or brackets: booleans, numbers, dates and times.</summary>
internal static class TomlScalar
{
    private const int DateLength = 10, FractionDigits = 7;

    private static readonly SearchValues<char> WordEnds = SearchValues.Create(" \t\r\n,]}#");

    public static object? Read(TomlCursor cursor)
    {
        var length = WordLength(cursor.Rest);
        var isDateAndTime = length == DateLength && cursor.Rest[length..] is [' ', >= '0' and <= '9', _, ':', ..];
        if (isDateAndTime) length += 1 + WordLength(cursor.Rest[(length + 1)..]);

        var typed = cursor.Rest[..length].ToString();
        var value = Resolve(typed) ?? throw cursor.Fault("A value is malformed. Put text in quotes.");
        cursor.Position += length;
        return FrontMatterSpelling.Keep(value, typed);
    }

    private static int WordLength(ReadOnlySpan<char> text) => text.IndexOfAny(WordEnds) is >= 0 and var end ? end : text.Length;

    private static object? Resolve(string typed) => typed switch
    {
        "true" => true,
        "false" => false,
        "inf" or "+inf" => double.PositiveInfinity,
        "-inf" => double.NegativeInfinity,
        "nan" or "+nan" or "-nan" => double.NaN,
        [_, _, _, _, '-', _, _, '-', ..] => FrontMatterDates.Read(WithShortFraction(typed.ToUpperInvariant())),
        [_, _, ':', ..] => ReadTime(WithShortFraction(typed)),
        ['0', 'x', .. var digits] => ReadInBase(digits, 16),
        ['0', 'o', .. var digits] => ReadInBase(digits, 8),
        ['0', 'b', .. var digits] => ReadInBase(digits, 2),
        _ => ReadDecimal(typed),
    };

    /// <summary>.NET keeps seven digits of a second.</summary>
    private static string WithShortFraction(string time)
    {
        var start = time.IndexOf('.') + 1;
        var digits = start == 0 ? 0 : time.Length - start - time.AsSpan(start).TrimStart("0123456789").Length;
        return digits > FractionDigits ? time.Remove(start + FractionDigits, digits - FractionDigits) : time;
    }

    private static TimeOnly? ReadTime(string typed) =>
        TimeOnly.TryParseExact(typed, ["HH:mm:ss.FFFFFFF", "HH:mm"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var time)
            ? time
            : null;

    private static long? ReadInBase(string digits, int radix)
    {
        if (digits.Length == 0 || !AreSeparatorsInside(digits, char.IsAsciiHexDigit)) return null;

        var value = 0L;
        foreach (var character in digits.Replace("_", ""))
        {
            var digit = "0123456789abcdef".IndexOf(char.ToLowerInvariant(character), 0, radix);
            if (digit < 0 || value > (long.MaxValue - digit) / radix) return null;

            value = (value * radix) + digit;
        }

        return value;
    }

    private static object? ReadDecimal(string typed)
    {
        var unsigned = typed is ['+' or '-', .. var rest] ? rest : typed;
        var startsWell = unsigned is [>= '1' and <= '9', ..] or "0" or ['0', '.' or 'e' or 'E', ..];
        if (!startsWell || !AreSeparatorsInside(unsigned, char.IsAsciiDigit)) return null;

        var number = typed.Replace("_", "");
        if (!number.AsSpan().ContainsAny('.', 'e', 'E'))
            return long.TryParse(number, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var whole) ? whole : null;
        return double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var real) ? real : null;
    }

    /// <summary>An underscore or a point has a digit on both sides.</summary>
    private static bool AreSeparatorsInside(string number, Func<char, bool> isDigit)
    {
        for (var i = 0; i < number.Length; i++)
        {
            var isBetweenDigits = i > 0 && i + 1 < number.Length && isDigit(number[i - 1]) && isDigit(number[i + 1]);
            if (number[i] is '_' or '.' && !isBetweenDigits) return false;
        }

        return true;
    }
}
