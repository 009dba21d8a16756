using System.Globalization;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Values;

/// <summary>How a test judges values.</summary>
internal static class Comparison
{
    public static bool IsTrue(object? value) => value switch
    {
        null or false or "" => false,
        Compound { IsList: true } list => list.TryGet("0", out _),
        _ => true,
    };

    public static bool Holds(object? left, string sign, object? right)
    {
        if (sign is "==" or "!=") return AreEqual(left, right) == (sign == "==");
        return Compare(left, right) is { } order && sign switch
        {
            "<" => order < 0,
            "<=" => order <= 0,
            ">" => order > 0,
            _ => order >= 0,
        };
    }

    private static bool AreEqual(object? left, object? right) =>
        left is null or bool || right is null or bool ? Equals(left, right) : Compare(left, right) == 0;

    /// <summary>
    /// Null for values that have no order. A string is a number or a date beside one, since forms and JSON give those as text.
    /// </summary>
    private static int? Compare(object? left, object? right)
    {
        if (left is null or bool or Compound || right is null or bool or Compound) return null;
        var (leftText, rightText) = (ValueText.Invariant(left), ValueText.Invariant(right));
        if (ValueText.IsNumber(left) || ValueText.IsNumber(right)) return CompareNumbers(leftText, rightText);
        if (MomentOf(leftText) is { } leftMoment && MomentOf(rightText) is { } rightMoment) return leftMoment.CompareTo(rightMoment);

        var hasName = left is Enum or Guid || right is Enum or Guid;
        return string.Compare(leftText, rightText, hasName ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal);
    }

    /// <summary>A double cannot tell long ids apart, and a decimal cannot hold every double.</summary>
    private static int? CompareNumbers(string left, string right)
    {
        if (!TryRead(left, out double a) || !TryRead(right, out double b) || double.IsNaN(a) || double.IsNaN(b)) return null;
        if (a != b) return a.CompareTo(b);
        return TryRead(left, out decimal exactA) && TryRead(right, out decimal exactB) ? exactA.CompareTo(exactB) : 0;
    }

    private static bool TryRead(string text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number);

    private static bool TryRead(string text, out decimal number) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number);

    private static DateTime? MomentOf(string text) => FrontMatterDates.Read(text) switch
    {
        DateOnly date => date.ToDateTime(default),
        DateTime local => local,
        DateTimeOffset moment => moment.UtcDateTime,
        _ => null,
    };
}
