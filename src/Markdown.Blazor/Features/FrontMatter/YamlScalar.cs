using System.Globalization;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>Gives unquoted YAML its type: the core schema of YAML 1.2, and dates.</summary>
internal static class YamlScalar
{
    private const int LongestTypedValue = 64;

    public static object? Read(YamlNode scalar) => Shorten(scalar.Tag) switch
    {
        null => scalar.Kind == YamlKind.Plain ? Resolve(scalar.Text) : scalar.Text,
        "!!float" => Resolve(scalar.Text) is var value && value is long whole ? (double)whole : value,
        "!!int" or "!!bool" or "!!null" or "!!timestamp" => Resolve(scalar.Text),
        _ => scalar.Text,
    };

    public static object? Resolve(string text) => text switch
    {
        "" or "~" or "null" or "Null" or "NULL" => null,
        "true" or "True" or "TRUE" => true,
        "false" or "False" or "FALSE" => false,
        ".inf" or ".Inf" or ".INF" or "+.inf" or "+.Inf" or "+.INF" => double.PositiveInfinity,
        "-.inf" or "-.Inf" or "-.INF" => double.NegativeInfinity,
        ".nan" or ".NaN" or ".NAN" => double.NaN,
        [(>= '0' and <= '9') or '-' or '+' or '.', ..] when text.Length <= LongestTypedValue =>
            ReadNumber(text) ?? FrontMatterDates.Read(text) ?? text,
        _ => text,
    };

    private static string? Shorten(string? tag) => tag?.Replace("<tag:yaml.org,2002:", "!", StringComparison.Ordinal).TrimEnd('>');

    /// <summary>Digits that a number would lose, in a postcode such as 01234 or an id of 30 digits, stay text.</summary>
    private static object? ReadNumber(string text)
    {
        var digits = text.AsSpan(text[0] is '-' or '+' ? 1 : 0);
        if (text is ['0', 'x', _, ..])
        {
            return long.TryParse(digits[2..], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var hex) && hex >= 0
                ? hex
                : null;
        }
        if (text is ['0', 'o', _, ..])
            return digits.Length <= 23 && !digits[2..].ContainsAnyExceptInRange('0', '7') ? Convert.ToInt64(text[2..], 8) : null;
        if (digits is ['0', >= '0' and <= '9', ..]) return null;
        if (!digits.ContainsAnyExceptInRange('0', '9'))
            return long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var whole) ? whole : null;
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var real) && double.IsFinite(real) ? real : null;
    }
}
