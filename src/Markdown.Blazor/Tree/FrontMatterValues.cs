using System.Collections;
using System.Collections.ObjectModel;
using System.Globalization;

namespace MarkdownBlazor.Tree;

/// <summary>Copies values that were made in code into the few read-only types that front matter holds.</summary>
internal static class FrontMatterValues
{
    /// <summary>Above any depth that the limits allow, so only a value that holds itself comes this far.</summary>
    private const int DeepestValue = 256;

    public static IReadOnlyDictionary<string, object?> ToPlainMap(IEnumerable<KeyValuePair<string, object?>> values) =>
        ToPlainMap(values, 1);

    /// <summary>Writes a finite number so that it does not read back as a whole one.</summary>
    public static string WriteReal(double value) =>
        value.ToString("R", CultureInfo.InvariantCulture) is var text && text.AsSpan().ContainsAny('.', 'E') ? text : text + ".0";

    private static ReadOnlyDictionary<string, object?> ToPlainMap(IEnumerable<KeyValuePair<string, object?>> values, int depth)
    {
        var map = new Dictionary<string, object?>();
        foreach (var (key, value) in values) map[key] = ToPlain(value, depth + 1);
        return map.AsReadOnly();
    }

    private static object? ToPlain(object? value, int depth) => value switch
    {
        null or string or bool or long or double or DateOnly or TimeOnly or DateTimeOffset or DateTime { Kind: DateTimeKind.Unspecified } =>
            value,
        DateTime moment => new DateTimeOffset(moment),
        sbyte or byte or short or ushort or int or uint or ulong and <= long.MaxValue =>
            Convert.ToInt64(value, CultureInfo.InvariantCulture),
        float or decimal => double.Parse(TextOf(value), CultureInfo.InvariantCulture),
        IEnumerable when depth > DeepestValue =>
            throw new ArgumentException("A front matter value holds itself, or is nested too deeply. Give it plain lists and maps."),
        IEnumerable<KeyValuePair<string, object?>> map => ToPlainMap(map, depth),
        IDictionary map => ToPlainMap(map.Keys.Cast<object>().Select(key => KeyValuePair.Create(TextOf(key), map[key])), depth),
        IEnumerable list => list.Cast<object?>().Select(item => ToPlain(item, depth + 1)).ToList().AsReadOnly(),
        Uri address => address.OriginalString,
        _ => TextOf(value),
    };

    private static string TextOf(object value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
}
