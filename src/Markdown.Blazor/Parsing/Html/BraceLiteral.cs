using System.Globalization;
using System.Text;
using System.Text.Json;

namespace MarkdownBlazor.Parsing.Html;

/// <summary>Reads a value in braces, as MDX writes them, if it is a literal.</summary>
internal static class BraceLiteral
{
    /// <summary>The text that it stands for, or null if it is code.</summary>
    public static string? Read(string braces)
    {
        var content = braces.AsSpan(1, braces.Length - 2).Trim();
        if (content is ['"' or '\'' or '`', _, ..] && ReadString(content) is { } text) return text;
        if (content is not "null" && IsJson(content)) return content.ToString();

        // The braces may be the value's own: those of an object, or of a placeholder for the app's data.
        var isPlaceholder = braces is [_, '$', var first, ..] && (char.IsLetter(first) || first == '_');
        return isPlaceholder || IsJson(braces) ? braces : null;
    }

    private static string? ReadString(ReadOnlySpan<char> literal)
    {
        var quote = literal[0];
        var text = new StringBuilder(literal.Length);
        for (var at = 1; at < literal.Length; at++)
        {
            if (literal[at] == quote) return at == literal.Length - 1 ? text.ToString() : null;
            if (quote == '`' && literal[at..] is ['$', '{', ..]) return null;

            if (literal[at] == '\\' && at + 1 < literal.Length) at += AppendEscape(literal[(at + 1)..], text);
            else text.Append(literal[at]);
        }

        return null;
    }

    /// <summary>Returns the length of what follows the backslash. An escape makes no control character and no half of a pair.</summary>
    private static int AppendEscape(ReadOnlySpan<char> escape, StringBuilder text)
    {
        const int UnicodeLength = 5;
        if (escape is ['u', _, _, _, _, ..] && TryReadUnit(escape[1..UnicodeLength], out var unit))
        {
            var rest = escape[UnicodeLength..];
            if (rest is ['\\', 'u', _, _, _, _, ..] && TryReadUnit(rest[2..6], out var low) && char.IsSurrogatePair(unit, low))
            {
                text.Append(unit).Append(low);
                return (2 * UnicodeLength) + 1;
            }

            text.Append(char.IsSurrogate(unit) || char.IsControl(unit) || unit >= '\uFFFE' ? '\uFFFD' : unit);
            return UnicodeLength;
        }

        text.Append(escape[0] switch { 'n' => '\n', 't' => '\t', var other => other });
        return 1;
    }

    private static bool TryReadUnit(ReadOnlySpan<char> digits, out char unit)
    {
        var isRead = ushort.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var number);
        unit = (char)number;
        return isRead;
    }

    private static bool IsJson(ReadOnlySpan<char> text)
    {
        if (text is not (['{' or '[' or '-' or (>= '0' and <= '9'), ..] or "true" or "false")) return false;

        try
        {
            JsonDocument.Parse(text.ToString(), new() { AllowTrailingCommas = true }).Dispose();
            return true;
        }
        catch (Exception e) when (e is JsonException or ArgumentException)
        {
            return false;
        }
    }
}
