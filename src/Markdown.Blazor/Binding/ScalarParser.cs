using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;
using System.Reflection;

namespace MarkdownBlazor.Binding;

/// <summary>Reads single values, always in the invariant culture.</summary>
internal static class ScalarParser
{
    private const string Whole = "a whole number", Number = "a number such as 1.5", Date = "a date such as 2031-05-06";

    private static readonly Dictionary<Type, (string Description, Func<string, object?> Parse)> Known = new()
    {
        [typeof(string)] = ("text", text => text),
        [typeof(object)] = ("text", text => text),
        [typeof(bool)] = ("true or false", text => text.Length == 0 ? true : bool.TryParse(text, out var flag) ? flag : null),
        [typeof(char)] = ("one character", text => text.Length == 1 ? text[0] : null),
        [typeof(byte)] = (Whole, ParseNumber<byte>),
        [typeof(sbyte)] = (Whole, ParseNumber<sbyte>),
        [typeof(short)] = (Whole, ParseNumber<short>),
        [typeof(ushort)] = (Whole, ParseNumber<ushort>),
        [typeof(int)] = (Whole, ParseNumber<int>),
        [typeof(uint)] = (Whole, ParseNumber<uint>),
        [typeof(long)] = (Whole, ParseNumber<long>),
        [typeof(ulong)] = (Whole, ParseNumber<ulong>),
        [typeof(float)] = (Number, ParseNumber<float>),
        [typeof(double)] = (Number, ParseNumber<double>),
        [typeof(decimal)] = (Number, ParseNumber<decimal>),
        [typeof(Guid)] = ("a GUID", Parse<Guid>),
        [typeof(TimeSpan)] = ("a duration such as 1:30:00", Parse<TimeSpan>),
        [typeof(TimeOnly)] = ("a time such as 14:30", Parse<TimeOnly>),
        [typeof(DateOnly)] = (Date, Parse<DateOnly>),

        // Neither may depend on the machine's time zone.
        [typeof(DateTime)] = (Date, text =>
            DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out var time) ? time : null),
        [typeof(DateTimeOffset)] = (Date, text =>
            DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time) ? time : null),
        [typeof(Uri)] = ("an address", text =>
            Uri.TryCreate(text, text.StartsWith('/') ? UriKind.Relative : UriKind.RelativeOrAbsolute, out var uri) ? uri : null),
    };

    /// <summary>The values that a type takes, in words; null if it is not read from plain text.</summary>
    public static string? Describe(Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        return type.IsEnum ? "one of " + string.Join(", ", Enum.GetNames(type))
            : Known.TryGetValue(type, out var scalar) ? scalar.Description
            : FindTryParse(type) is null ? null : $"a {type.Name}";
    }

    public static bool TryParse(string text, Type type, out object? value)
    {
        value = type.IsEnum ? ParseEnum(text, type)
            : Known.TryGetValue(type, out var scalar) ? scalar.Parse(text)
            : ParseCustom(text, type);
        return value is not null;
    }

    private static object? Parse<T>(string text)
        where T : IParsable<T> => T.TryParse(text, CultureInfo.InvariantCulture, out var value) ? value : null;

    // Without thousands separators: "1,5" is a mistake, not 15.
    private static object? ParseNumber<T>(string text)
        where T : INumberBase<T> =>
        T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && T.IsFinite(value) ? value : null;

    private static object? ParseEnum(string text, Type type)
    {
        var written = type.IsDefined(typeof(FlagsAttribute)) ? text.Split([',', '|'], StringSplitOptions.TrimEntries) : [text];
        var declared = Enum.GetNames(type);
        var names = Array.ConvertAll(written, part =>
            Array.Find(declared, name => ComponentName.Comparer.Equals(name, part[(part.LastIndexOf('.') + 1)..])));
        return names.Contains(null) ? null : Enum.Parse(type, string.Join(',', names));
    }

    private static object? ParseCustom(string text, Type type)
    {
        object?[] arguments = [text, CultureInfo.InvariantCulture, null];
        try
        {
            return FindTryParse(type)?.Invoke(null, arguments) is true ? arguments[2] : null;
        }
        catch (TargetInvocationException)
        {
            return null;
        }
    }

    [DynamicDependency("TryParse", typeof(IParsable<>))]
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Keeping IParsable<T>.TryParse keeps its implementations.")]
    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "Keeping IParsable<T>.TryParse keeps its implementations.")]
    private static MethodInfo? FindTryParse(Type type)
    {
        var parsable = Array.Find(type.GetInterfaces(), contract =>
            contract.IsGenericType
            && contract.GetGenericTypeDefinition() == typeof(IParsable<>)
            && contract.GenericTypeArguments[0] == type);
        return parsable is null || type.IsInterface ? null
            : Array.Find(type.GetInterfaceMap(parsable).TargetMethods, method =>
                method?.Name.EndsWith("TryParse", StringComparison.Ordinal) == true);
    }
}
