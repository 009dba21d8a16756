using System.Globalization;

namespace MarkdownBlazor.Security;

/// <summary>
/// Bounds the lengths that paint without taking up room: shadows, the padding and border of inline elements, and letters
/// that are taller than their line. Unbounded, any of them covers the page.
/// </summary>
internal static class StyleReach
{
    private const double Em = 16, LargestEdge = 4 * Em, LargestFont = 8 * Em, SmallestLine = 0.75 * Em;

    private static readonly char[] Separators = [' ', '\t', '\n', '\f', '\r', ',', '/', '!', '"', '\''];

    public static bool StaysNear(string property, string value) => property switch
    {
        "box-shadow" or "text-shadow" or "padding" or "padding-block" or "padding-top" or "padding-bottom"
            or "border" or "border-width" or "border-top" or "border-right" or "border-bottom" or "border-left"
            or "border-top-width" or "border-right-width" or "border-bottom-width" or "border-left-width" =>
            IsWithin(value, 0, LargestEdge, percent: double.NaN, plain: 1),
        "font-size" => IsFontSize(value),
        "line-height" => IsLineHeight(value),
        "font" => value.Split('/', 2) is [var size, var line] ? IsFontSize(size) && IsLineHeight(line) : IsFontSize(value),
        _ => true,
    };

    // A plain number in the font shorthand is a weight.
    private static bool IsFontSize(string value) => IsWithin(value, 0, LargestFont, percent: Em / 100, plain: 0);

    private static bool IsLineHeight(string value) => IsWithin(value, SmallestLine, double.MaxValue, percent: Em / 100, plain: Em);

    /// <summary>Whether every length is in the range, in pixels. The last two arguments are the pixels in 1% and in a plain 1.</summary>
    private static bool IsWithin(string value, double least, double most, double percent, double plain) =>
        WithoutColours(value.ToLowerInvariant()) is { } lengths && Array.TrueForAll(
            lengths.Split(Separators, StringSplitOptions.RemoveEmptyEntries),
            word => IsKeyword(word) || (Math.Abs(Pixels(word, percent, plain)) is var pixels && pixels >= least && pixels <= most));

    /// <summary>
    /// Drops colour functions and the app's variables. Null if the value holds a sum or a fallback, whose size is unknown.
    /// </summary>
    private static string? WithoutColours(string value)
    {
        var (kept, length, depth) = (new char[value.Length], 0, 0);
        for (var i = 0; i < value.Length; i++)
        {
            if (value[i] == '(' && depth++ == 0 && IsComputed(value.AsSpan(0, i), value.AsSpan(i))) return null;
            if (value[i] == ')' && --depth < 0) return null;
            if (depth == 0) kept[length++] = value[i] == ')' ? ' ' : value[i];
        }
        return new(kept, 0, length);
    }

    private static bool IsComputed(ReadOnlySpan<char> before, ReadOnlySpan<char> rest) =>
        before.EndsWith("calc") || before.EndsWith("min") || before.EndsWith("max") || before.EndsWith("clamp")
        || (before.EndsWith("var") && !(rest.IndexOfAny(',', ')') is >= 0 and var end && rest[end] == ')'));

    private static bool IsKeyword(string word) =>
        word.TrimStart('-') is [var first, .. var rest]
        && (char.IsLetter(first) || first == '#')
        && rest.All(c => char.IsLetterOrDigit(c) || c is '-' or '_');

    /// <summary>NaN for what is not one number with a known unit.</summary>
    private static double Pixels(string word, double percent, double plain)
    {
        var digits = word.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        if (!double.TryParse(word.AsSpan(0, digits), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)) return double.NaN;
        return number * word[digits..] switch
        {
            "" => plain,
            "%" => percent,
            "px" => 1,
            "pt" => 96.0 / 72,
            "mm" => 96 / 25.4,
            "cm" => 96 / 2.54,
            "in" => 96,
            "em" or "rem" or "pc" => Em,
            "ex" or "ch" => Em / 2,
            _ => double.NaN,
        };
    }
}
