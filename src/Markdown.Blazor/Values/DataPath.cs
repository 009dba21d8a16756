namespace MarkdownBlazor.Values;

/// <summary>Reads a path such as <c>orders[0].name</c>.</summary>
internal static class DataPath
{
    /// <summary>The length of the path that starts the text, or 0.</summary>
    public static int Measure(ReadOnlySpan<char> text)
    {
        var length = MeasureName(text);
        while (length > 0 && MeasureStep(text[length..]) is > 0 and var step) length += step;
        return length;
    }

    public static int MeasureName(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || !(char.IsLetter(text[0]) || text[0] == '_')) return 0;
        var length = 1;
        while (length < text.Length && (char.IsLetterOrDigit(text[length]) || text[length] is '_' or '-')) length++;
        return length;
    }

    /// <summary>The names and indexes of a text that is all one path, or null.</summary>
    public static string[]? Read(ReadOnlySpan<char> text) =>
        text.IsEmpty || Measure(text) < text.Length ? null : text.ToString().Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries);

    private static int MeasureStep(ReadOnlySpan<char> text)
    {
        if (text is ['.', ..]) return MeasureName(text[1..]) is > 0 and var name ? name + 1 : 0;
        if (text is not ['[', ..]) return 0;
        var digits = text[1..].IndexOfAnyExceptInRange('0', '9');
        return digits > 0 && text[digits + 1] == ']' ? digits + 2 : 0;
    }
}
