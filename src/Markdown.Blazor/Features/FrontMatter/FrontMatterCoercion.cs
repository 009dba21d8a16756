using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>
/// Bends values to the types that will hold them. Authors write <c>title: 1984</c> and <c>tags: news</c>, which JSON's rules refuse.
/// </summary>
internal static class FrontMatterCoercion
{
    public static IEnumerable<KeyValuePair<string, object?>> FitEntries(IReadOnlyDictionary<string, object?> map, JsonTypeInfo type)
    {
        if (type.Kind != JsonTypeInfoKind.Object)
            return map.Select(entry => KeyValuePair.Create(entry.Key, Fit(entry.Value, ItemTypeOf(type.Type), type.Options)));

        var fitted = new Dictionary<string, object?>();
        var properties = type.Properties.Where(property => !property.IsExtensionData).ToLookup(property => Loosely(property.Name));
        foreach (var (key, value) in map)
        {
            var candidates = properties[Loosely(key)];
            if ((candidates.FirstOrDefault(candidate => candidate.Name == key) ?? candidates.FirstOrDefault()) is not { } property)
                fitted[key] = value;
            else if (value is not null)
                fitted[property.Name] = property.CustomConverter is null ? Fit(value, property.PropertyType, type.Options) : value;
        }
        return fitted;
    }

    private static object? Fit(object? value, Type? target, JsonSerializerOptions options)
    {
        if (value is null || target is null) return value;
        target = Nullable.GetUnderlyingType(target) ?? target;
        options.TryGetTypeInfo(target, out var type);
        return (type?.Kind, value) switch
        {
            (JsonTypeInfoKind.Object or JsonTypeInfoKind.Dictionary, IReadOnlyDictionary<string, object?> map) =>
                new Dictionary<string, object?>(FitEntries(map, type!)),
            (JsonTypeInfoKind.Enumerable, IReadOnlyList<object?> list) =>
                list.Select(item => Fit(item, ItemTypeOf(target), options)).ToList(),
            (JsonTypeInfoKind.Enumerable, _) when ItemTypeOf(target) != target =>
                new List<object?> { Fit(value, ItemTypeOf(target), options) },
            (_, IReadOnlyDictionary<string, object?> or IReadOnlyList<object?>) => value,
            _ => FitScalar(value, target) ?? value,
        };
    }

    private static object? FitScalar(object value, Type target)
    {
        var isReadFromText = target == typeof(string) || target == typeof(char) || target == typeof(Uri) || target == typeof(Version);
        if (isReadFromText) return FrontMatterSpelling.Of(value);
        var hasMoreDigits = target == typeof(decimal) || target == typeof(ulong);
        if (hasMoreDigits && ReadExactly(FrontMatterSpelling.Of(value)) is { } exact) return exact;
        if (target == typeof(DateOnly) || target == typeof(DateTime) || target == typeof(DateTimeOffset))
            return FitDate(value is string written ? FrontMatterDates.Read(written) : value, target);
        if (value is not string text) return null;
        if (target == typeof(bool))
            return Loosely(text) switch { "true" or "yes" or "on" => true, "false" or "no" or "off" => false, _ => null };
        if (target.IsEnum)
        {
            return Array.Find(Enum.GetNames(target), name => Loosely(name) == Loosely(text)) is { } member
                ? YamlScalar.Resolve(((Enum)Enum.Parse(target, member)).ToString("D"))
                : null;
        }
        if (Type.GetTypeCode(target) is < TypeCode.SByte or > TypeCode.Decimal) return null;
        return long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var whole)
            ? whole
            : YamlScalar.Resolve(text);
    }

    /// <summary>A <c>double</c> has lost digits by now. TOML may have underscores between them.</summary>
    private static decimal? ReadExactly(string typed) =>
        decimal.TryParse(typed.Replace("_", ""), NumberStyles.Float, CultureInfo.InvariantCulture, out var exact) ? exact : null;

    /// <summary>Left to itself, the serializer would bring in the machine's time zone.</summary>
    private static object? FitDate(object? value, Type target) => value switch
    {
        DateOnly date => FitDate(date.ToDateTime(default), target),
        DateTime local when target == typeof(DateOnly) => DateOnly.FromDateTime(local),
        DateTime local when target == typeof(DateTimeOffset) => new DateTimeOffset(local, TimeSpan.Zero),
        DateTimeOffset moment when target == typeof(DateOnly) => DateOnly.FromDateTime(moment.DateTime),
        DateTimeOffset moment when target == typeof(DateTime) => moment.ToUniversalTime(),
        _ => value,
    };

    private static Type? ItemTypeOf(Type collection) =>
        collection.IsArray ? collection.GetElementType() : collection.GenericTypeArguments.LastOrDefault();

    public static string Loosely(string name) => string.Concat(name.Where(c => c is not ('-' or '_' or ' '))).ToLowerInvariant();
}
