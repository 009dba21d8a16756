using System.Globalization;
using System.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>Writes plain values as block YAML that readers of YAML 1.1 and 1.2 take alike.</summary>
internal static class YamlWriter
{
    /// <summary>YAML looks only 1,024 characters ahead for a key's colon.</summary>
    private const int LongestImplicitKey = 1000;

    public static void WriteMap(StringBuilder text, IReadOnlyDictionary<string, object?> map, int indent)
    {
        foreach (var (name, value) in map)
        {
            var key = WriteString(name);
            Indent(text, indent);
            if (key.Length <= LongestImplicitKey) text.Append(key);
            else text.Append("? ").Append(key).Append('\n').Append(' ', indent);
            text.Append(':');
            WriteValue(text, value, indent + 2, beforeCollection: '\n');
        }
    }

    private static void WriteValue(StringBuilder text, object? value, int indent, char beforeCollection)
    {
        switch (value)
        {
            case IReadOnlyDictionary<string, object?> { Count: > 0 } map:
                WriteMap(text.Append(beforeCollection), map, indent);
                break;
            case IReadOnlyList<object?> { Count: > 0 } list:
                text.Append(beforeCollection);
                foreach (var item in list) WriteValue(Indent(text, indent).Append('-'), item, indent + 2, beforeCollection: ' ');
                break;
            case string lines when FitsLiteralBlock(lines):
                text.Append(lines[^1] == '\n' ? " |\n" : " |-\n");
                foreach (var line in lines.TrimEnd('\n').Split('\n'))
                    text.Append(' ', line.Length == 0 ? 0 : indent).Append(line).Append('\n');
                break;
            default:
                text.Append(' ').Append(WriteScalar(value)).Append('\n');
                break;
        }
    }

    /// <summary>The first entry of a list's item shares the line of its dash.</summary>
    private static StringBuilder Indent(StringBuilder text, int indent) => text is [.., ' '] ? text : text.Append(' ', indent);

    private static string WriteScalar(object? value) => value switch
    {
        null => "null",
        string words => WriteString(words),
        _ when FrontMatterSpelling.Find(value) is { } typed && value.Equals(YamlScalar.Resolve(typed)) => typed,
        bool flag => flag ? "true" : "false",
        long whole => whole.ToString(CultureInfo.InvariantCulture),
        double real =>
            double.IsFinite(real) ? FrontMatterValues.WriteReal(real) : double.IsNaN(real) ? ".nan" : real > 0 ? ".inf" : "-.inf",
        IReadOnlyDictionary<string, object?> => "{}",
        IReadOnlyList<object?> => "[]",
        TimeOnly => $"\"{FrontMatterDates.Write(value)}\"",
        _ => FrontMatterDates.Write(value)!,
    };

    private static string WriteString(string value) => CanBePlain(value) ? value : FrontMatterWriter.Quote(value);

    private static bool CanBePlain(string value) =>
        value is [var first, ..] && (char.IsLetter(first) || first is '/' or '_') && value[^1] != ':' && !char.IsWhiteSpace(value[^1])
        && !value.Contains(": ", StringComparison.Ordinal) && !value.Contains(" #", StringComparison.Ordinal) && !value.Any(IsSpecial)
        && !(value.Length <= 5 && value.ToLowerInvariant() is "true" or "false" or "null" or "yes" or "no" or "on" or "off" or "y" or "n");

    /// <summary>A line of dashes is kept out, because a lenient reader takes it for the closing fence.</summary>
    private static bool FitsLiteralBlock(string value) =>
        value.Contains('\n', StringComparison.Ordinal) && !char.IsWhiteSpace(value[0]) && value is not ([.., '\n', '\n'] or [.., ' '])
        && !value.Contains(" \n", StringComparison.Ordinal)
        && !value.Contains("---", StringComparison.Ordinal)
        && !value.Any(c => c != '\n' && IsSpecial(c));

    private static bool IsSpecial(char c) => FrontMatterWriter.NeedsEscape(c) || char.IsSurrogate(c);
}
