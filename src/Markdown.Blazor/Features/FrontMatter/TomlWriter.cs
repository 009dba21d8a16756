using System.Globalization;
using System.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>Writes plain values as TOML 1.0, in their order. TOML has no null, so nulls are left out.</summary>
internal static class TomlWriter
{
    /// <summary>Each header repeats its whole path, so a long one would multiply the text.</summary>
    private const int LongestPath = 100;

    public static void WriteTable(StringBuilder text, IReadOnlyDictionary<string, object?> table, string path)
    {
        var entries = table.Where(entry => entry.Value is not null).ToList();

        // A header takes in every key after it, so only the tables at the end can have one.
        var firstSection = entries.FindLastIndex(entry => !IsSection(entry.Value) || path.Length + entry.Key.Length > LongestPath) + 1;
        foreach (var (key, value) in entries.Take(firstSection)) WriteValue(text.Append(WriteKey(key)).Append(" = "), value).Append('\n');
        foreach (var (key, value) in entries.Skip(firstSection))
        {
            var name = path + WriteKey(key);
            foreach (var section in value as IReadOnlyList<object?> ?? [value])
            {
                text.Append(text.Length > 0 ? "\n" : "").Append(value is IReadOnlyList<object?> ? $"[[{name}]]\n" : $"[{name}]\n");
                WriteTable(text, (IReadOnlyDictionary<string, object?>)section!, name + ".");
            }
        }
    }

    private static bool IsSection(object? value) =>
        value is IReadOnlyDictionary<string, object?>
        || (value is IReadOnlyList<object?> { Count: > 0 } list && list.All(item => item is IReadOnlyDictionary<string, object?>));

    private static StringBuilder WriteValue(StringBuilder text, object? value)
    {
        var separator = "";
        switch (value)
        {
            case IReadOnlyDictionary<string, object?> map:
                text.Append('{');
                foreach (var (key, item) in map.Where(entry => entry.Value is not null))
                {
                    WriteValue(text.Append(separator).Append(' ').Append(WriteKey(key)).Append(" = "), item);
                    separator = ",";
                }
                return text.Append(separator.Length > 0 ? " }" : "}");
            case IReadOnlyList<object?> list:
                text.Append('[');
                foreach (var item in list.Where(item => item is not null))
                {
                    WriteValue(text.Append(separator), item);
                    separator = ", ";
                }
                return text.Append(']');
            default:
                return text.Append(WriteScalar(value));
        }
    }

    private static string? WriteScalar(object? value) => value switch
    {
        string words => FrontMatterWriter.Quote(words),
        _ when FrontMatterSpelling.Find(value) is { } typed && ReadsAs(typed, value!) => typed,
        bool flag => flag ? "true" : "false",
        long whole => whole.ToString(CultureInfo.InvariantCulture),
        double real => double.IsFinite(real) ? FrontMatterValues.WriteReal(real) : double.IsNaN(real) ? "nan" : real > 0 ? "inf" : "-inf",
        _ => FrontMatterDates.Write(value),
    };

    /// <summary>A spelling may come from YAML, or from stored JSON.</summary>
    private static bool ReadsAs(string typed, object value) =>
        !typed.AsSpan().ContainsAny("\n\r#")
        && FrontMatterReader.Read($"k = {typed}", FrontMatterFormat.Toml, maxDepth: 1, maxGrowth: 0).Values is { } read
        && value.Equals(read["k"]);

    private static string WriteKey(string key) =>
        key is [not '-', ..] && key.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '-') ? key : FrontMatterWriter.Quote(key);
}
