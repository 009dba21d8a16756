using System.Globalization;

namespace MarkdownBlazor.Tests;

/// <summary>Front matter values as text that shows their order and types.</summary>
internal static class PlainValues
{
    public static string Describe(object? value) => value switch
    {
        null => "null",
        string text => $"'{text}'",
        bool flag => flag ? "true" : "false",
        long whole => whole.ToString(CultureInfo.InvariantCulture),
        double real => real.ToString("R", CultureInfo.InvariantCulture) + "d",
        IReadOnlyDictionary<string, object?> map =>
            $"{{{string.Join(", ", map.Select(entry => $"{entry.Key}: {Describe(entry.Value)}"))}}}",
        IReadOnlyList<object?> list => $"[{string.Join(", ", list.Select(Describe))}]",
        IFormattable date =>
            $"{date.GetType().Name} {date.ToString("O", CultureInfo.InvariantCulture).Replace(".0000000", "", StringComparison.Ordinal)}",
        _ => throw new ArgumentException($"{value.GetType()} is not a plain value."),
    };
}
