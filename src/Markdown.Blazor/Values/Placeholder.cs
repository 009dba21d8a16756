namespace MarkdownBlazor.Values;

/// <summary><c>{$path:format??default}</c>.</summary>
internal sealed class Placeholder(string[] path, string? format, string? fallback, int length)
{
    private const string Opening = "{$";

    /// <summary>The bound keeps a search linear.</summary>
    private const int Longest = 300;

    /// <summary>The names and indexes.</summary>
    public string[] Path => path;

    /// <summary>A .NET format, or null.</summary>
    public string? Format => format;

    /// <summary>What shows for a missing or null value, or null.</summary>
    public string? Default => fallback;

    /// <summary>The characters that it takes, with its braces.</summary>
    public int Length => length;

    /// <summary>The placeholder that starts the text, or null.</summary>
    public static Placeholder? Read(ReadOnlySpan<char> text)
    {
        if (!text.StartsWith(Opening)) return null;
        var content = text[Opening.Length..Math.Min(text.Length, Longest)];
        var end = content.IndexOfAny('{', '}', '\n');
        if (end < 0 || content[end] != '}') return null;

        var path = content[..DataPath.Measure(content[..end])];
        var rest = content[path.Length..end];
        var questionMarks = rest.IndexOf("??");
        var format = questionMarks < 0 ? rest : rest[..questionMarks];
        if (path.IsEmpty || format is not ([] or [':', _, ..])) return null;

        var fallback = questionMarks < 0 ? null : rest[(questionMarks + 2)..].ToString();
        return new(DataPath.Read(path)!, format.IsEmpty ? null : format[1..].ToString(), fallback, Opening.Length + end + 1);
    }

    /// <summary>The first placeholder at or after an index, which is moved to its start.</summary>
    public static Placeholder? Find(string text, ref int index)
    {
        for (; text.IndexOf(Opening, index, StringComparison.Ordinal) is >= 0 and var start; index++)
        {
            index = start;
            if (Read(text.AsSpan(start)) is { } found) return found;
        }
        return null;
    }

    public static bool IsIn(string text)
    {
        var index = 0;
        return Find(text, ref index) is not null;
    }

    /// <summary>Whether more characters could make the text a placeholder.</summary>
    public static bool IsUnfinished(ReadOnlySpan<char> text)
    {
        if (!text.StartsWith(Opening) || text.Length >= Longest) return false;
        var content = text[Opening.Length..];
        if (content.IndexOfAny('{', '}', '\n') >= 0) return false;

        var path = DataPath.Measure(content);
        var rest = content[path..];
        var isHalfIndex = rest is ['[', .. var digits] && !digits.ContainsAnyExceptInRange('0', '9');
        return rest.IsEmpty || (path > 0 && (isHalfIndex || rest is ['.'] or ['?'] or ['?', '?', ..] or [':', ..]));
    }
}
