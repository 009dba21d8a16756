using System.Globalization;

namespace MarkdownBlazor.Features.CodeMeta;

internal static class CodeMetaWriting
{
    /// <summary>The meta as written, unless a plugin has changed what was read from it.</summary>
    public static string MetaOf(CodeInfo info)
    {
        var written = new CodeInfo(info.Language, info.Meta);
        if (info == written || info == CodeMetaPlugin.Parse(written)) return info.Meta;

        var words = new List<string>();
        if (info.Title is { } title) words.Add(Pair("title", title));
        if (!info.MarkedLines.IsEmpty) words.Add($"{{{string.Join(',', info.MarkedLines.Select(Range))}}}");
        words.AddRange(info.Values.Select(value => value.Value.Length == 0 ? value.Key : Pair(value.Key, value.Value)));
        return string.Join(' ', words);

        static string Pair(string key, string value) =>
            !value.Contains('"') ? $"{key}=\"{value}\"" : !value.Contains('\'') ? $"{key}='{value}'" : $"{key}=[{value}]";

        static string Range(LineRange lines) =>
            string.Create(CultureInfo.InvariantCulture, $"{lines.First}{(lines.Last > lines.First ? -lines.Last : null):D}");
    }
}
