using System.Text.Json;

namespace MarkdownBlazor.Writing.Json;

/// <summary>The names of an enum's members in camel case. Stored JSON holds names, so the numbers are free to change.</summary>
internal static class JsonName<T>
    where T : struct, Enum
{
    private static readonly T[] Values = Enum.GetValues<T>();
    private static readonly string[] Names = Array.ConvertAll(Enum.GetNames<T>(), JsonNamingPolicy.CamelCase.ConvertName);

    public static string Of(T value) => Names[Math.Max(Array.IndexOf(Values, value), 0)];

    /// <summary>Reads a name. One that this release does not know gives the enum's first member.</summary>
    public static T Read(string? name) => Values[Math.Max(Array.IndexOf(Names, name), 0)];
}
