using System.Globalization;
using System.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>Writes the text between front matter fences. Each line of it, the last too, ends with a line feed.</summary>
internal static class FrontMatterWriter
{
    public static string Write(IReadOnlyDictionary<string, object?> values, FrontMatterFormat format)
    {
        var text = new StringBuilder();
        var plain = FrontMatterValues.ToPlainMap(values);
        if (format == FrontMatterFormat.Toml) TomlWriter.WriteTable(text, plain, "");
        else YamlWriter.WriteMap(text, plain, 0);
        return text.ToString();
    }

    /// <summary>Writes a string on one line, with the escapes that YAML and TOML share.</summary>
    public static string Quote(string value)
    {
        var text = new StringBuilder("\"");
        foreach (var rune in value.EnumerateRunes())
        {
            _ = rune.Value switch
            {
                '"' or '\\' => text.Append('\\').Append((char)rune.Value),
                '\n' => text.Append("\\n"),
                '\t' => text.Append("\\t"),
                <= char.MaxValue when NeedsEscape((char)rune.Value) => text.Append(CultureInfo.InvariantCulture, $"\\u{rune.Value:X4}"),
                _ => text.Append(rune.ToString()),
            };
        }
        return text.Append('"').ToString();
    }

    public static bool NeedsEscape(char c) => char.IsControl(c) || c is '\u2028' or '\u2029' or '\uFEFF' or '\uFFFE' or '\uFFFF';
}
