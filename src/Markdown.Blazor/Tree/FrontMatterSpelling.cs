using System.Globalization;
using System.Runtime.CompilerServices;

namespace MarkdownBlazor.Tree;

/// <summary>
/// Remembers how a number, boolean or date was typed: <c>1.10</c> may be a version, and <c>1234e56</c> a commit. The text is tied
/// to the value's box, so it goes wherever the value is copied, and the dictionary holds plain values all the same.
/// </summary>
internal static class FrontMatterSpelling
{
    private static readonly ConditionalWeakTable<object, string> Unusual = [];

    /// <summary>Returns the value, which must be a box that nothing else shares.</summary>
    public static object? Keep(object? value, string? typed)
    {
        if (value is ValueType && typed is not null && typed != Usual(value)) Unusual.AddOrUpdate(value, typed);
        return value;
    }

    /// <summary>The text as it was typed, or null if that is how the value would be written anyway.</summary>
    public static string? Find(object? value) => value is ValueType && Unusual.TryGetValue(value, out var typed) ? typed : null;

    public static string Of(object scalar) => Find(scalar) ?? Usual(scalar);

    private static string Usual(object scalar) => scalar switch
    {
        bool flag => flag ? "true" : "false",
        double real when double.IsFinite(real) => FrontMatterValues.WriteReal(real),
        _ => FrontMatterDates.Write(scalar) ?? Convert.ToString(scalar, CultureInfo.InvariantCulture) ?? "",
    };
}
