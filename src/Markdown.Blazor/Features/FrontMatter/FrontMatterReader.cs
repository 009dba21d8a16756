using System.Collections.ObjectModel;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>Reads the text between front matter fences, and tells a broken mapping from prose.</summary>
internal static class FrontMatterReader
{
    public static FrontMatterResult Read(string text, FrontMatterFormat format, int maxDepth, int maxGrowth)
    {
        if (text.AsSpan().IsWhiteSpace()) return new(ReadOnlyDictionary<string, object?>.Empty, null, 0) { Keys = [] };
        try
        {
            var keys = new List<(string, int)>();
            var slips = new YamlSlips(text.Length);
            var values = format == FrontMatterFormat.Toml
                ? TomlReader.Read(text, maxDepth, keys)
                : YamlReader.Read(text, maxDepth, maxGrowth, keys, slips);
            return values is null ? default : new(values, null, 0) { Keys = keys, Warnings = slips.Warnings };
        }
        catch (FrontMatterException fault)
        {
            if (!StartsLikeMapping(text, format)) return default;
            var language = format == FrontMatterFormat.Toml ? "TOML" : "YAML";
            return new(null, $"The {language} front matter cannot be read. {fault.Message}", Math.Clamp(fault.Offset, 0, text.Length));
        }
    }

    /// <summary>
    /// Whether YAML between two rules is spaced and worded as prose is. <c>Goal: boil the water</c> under a heading is a valid mapping.
    /// </summary>
    public static bool IsProse(ReadOnlySpan<char> text, FrontMatterResult read)
    {
        var lastLineStart = text.IsEmpty ? 0 : text[..^1].LastIndexOf('\n') + 1;
        if (text.IsWhiteSpace() || !text[lastLineStart..].IsWhiteSpace()) return false;

        var startsBlank = text[..text.IndexOf('\n')].IsWhiteSpace();
        return startsBlank || read.Keys?.Any(entry => entry.Key.Contains(' ')) == true;
    }

    private static bool StartsLikeMapping(string text, FrontMatterFormat format)
    {
        foreach (var untrimmed in text.AsSpan().EnumerateLines())
        {
            var line = untrimmed.Trim();
            if (line is [] or ['#', ..]) continue;
            if (format == FrontMatterFormat.Yaml) return AfterKey(line) is [':'] or [':', ' ' or '\t', ..];
            if (line is not ['[', .., ']']) return AfterKey(line) is ['=', ..];
        }
        return false;
    }

    /// <summary>The rest of a line that starts with one word or a quoted string, else nothing.</summary>
    private static ReadOnlySpan<char> AfterKey(ReadOnlySpan<char> line)
    {
        var end = 0;
        if (line[0] is '"' or '\'') end = line[1..].IndexOf(line[0]) is var close and >= 0 ? close + 2 : 0;
        else while (end < line.Length && (char.IsLetterOrDigit(line[end]) || line[end] is '_' or '-' or '.' or '$')) end++;
        return end == 0 || line is ['-', ' ', ..] ? [] : line[end..].TrimStart();
    }
}
