using System.Globalization;
using System.Text;
using System.Text.Json;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Values;

/// <summary>Writes values that a <see cref="ValueReader"/> gave as text.</summary>
internal static class ValueText
{
    /// <summary>Only a value that holds itself comes this far.</summary>
    private const int DeepestValue = 32;

    /// <summary>A scalar as a parameter reads it back.</summary>
    public static string Invariant(object scalar) => FrontMatterDates.Write(scalar) ?? Format(scalar, null, CultureInfo.InvariantCulture);

    /// <summary>A scalar, or a list of them with commas. With no culture and no format it is <see cref="Invariant"/>.</summary>
    public static string Show(object value, string? format, CultureInfo? culture, int maxLength)
    {
        if (value is not Compound) return ShowScalar(value, format, culture);
        var text = new StringBuilder();
        Append(value, depth: 0);
        return text.ToString();

        void Append(object? item, int depth)
        {
            if (item is Compound { IsList: false }) throw new UnreadableValueException("has members, and no text of its own");
            ThrowIfPast(depth, DeepestValue);
            if (item is not Compound list)
            {
                if (item is not null) text.Append(text.Length > 0 ? ", " : "").Append(ShowScalar(item, format, culture));
                return;
            }
            var count = 0;
            foreach (var inner in list.Items)
            {
                ThrowIfPast(Math.Max(text.Length, ++count), maxLength);
                Append(inner, depth + 1);
            }
        }
    }

    /// <summary>What a parameter with a type of its own reads: a scalar's text, or JSON.</summary>
    public static string ForParameter(object value, int maxLength)
    {
        if (value is not Compound) return Invariant(value);
        var json = new StringBuilder();
        AppendJson(json, value, maxLength, depth: 0);
        return json.ToString();
    }

    public static bool IsNumber(object? value) =>
        value is not (null or Enum) && Type.GetTypeCode(value.GetType()) is >= TypeCode.SByte and <= TypeCode.Decimal;

    public static void ThrowIfPast(int count, int limit)
    {
        if (count > limit) throw new UnreadableValueException("is too large for Limits:MaxGrowth, or holds itself");
    }

    private static string ShowScalar(object scalar, string? format, CultureInfo? culture)
    {
        if (format is null) return culture is null ? Invariant(scalar) : Format(scalar, null, culture);

        // A precision of nine digits would take a gigabyte.
        var isHugePrecision = format.Length > 3 && !format.AsSpan(1).ContainsAnyExceptInRange('0', '9') && char.IsAsciiLetter(format[0]);
        if (isHugePrecision) throw new FormatException();
        return Format(scalar is string text ? FrontMatterDates.Read(text) ?? text : scalar, format, CultureInfo.CurrentCulture);
    }

    private static string Format(object scalar, string? format, CultureInfo culture) => scalar switch
    {
        bool flag => flag ? "true" : "false",
        DateOnly date when format is not null => date.ToDateTime(default).ToString(format, culture),
        IFormattable formattable => formattable.ToString(format, culture),
        _ => (string)scalar,
    };

    private static void AppendJson(StringBuilder json, object? value, int maxLength, int depth)
    {
        ThrowIfPast(depth, DeepestValue);
        ThrowIfPast(json.Length, maxLength);
        if (value is null) json.Append("null");
        else if (value is bool || IsFinite(value)) json.Append(Invariant(value));
        else if (value is not Compound compound) AppendString(json, Invariant(value));
        else if (compound.Instance is JsonElement element) json.Append(element.GetRawText());
        else if (compound.IsList)
        {
            json.Append('[');
            foreach (var item in compound.Items) AppendJson(Separate(json), item, maxLength, depth + 1);
            json.Append(']');
        }
        else
        {
            json.Append('{');
            foreach (var name in compound.Names)
            {
                compound.TryGet(name, out var member);
                AppendJson(AppendString(Separate(json), name).Append(':'), member, maxLength, depth + 1);
            }
            json.Append('}');
        }
    }

    /// <summary>JSON that is broken by a NaN could not be judged.</summary>
    private static bool IsFinite(object value) => IsNumber(value) && double.IsFinite(Convert.ToDouble(value, CultureInfo.InvariantCulture));

    private static StringBuilder Separate(StringBuilder json) => json[^1] is '[' or '{' ? json : json.Append(',');

    private static StringBuilder AppendString(StringBuilder json, string text) =>
        json.Append('"').Append(JsonEncodedText.Encode(text).Value).Append('"');
}
