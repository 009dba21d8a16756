namespace MarkdownBlazor.Parsing.Inlines;

/// <summary>The name in brackets that a reference shares with its definition.</summary>
internal static class LinkLabel
{
    public const int MaxLength = 999;

    /// <summary>The length of the label that starts the text, with its brackets, or 0.</summary>
    public static int Measure(ReadOnlySpan<char> text)
    {
        if (text is not ['[', ..]) return 0;
        for (var i = 1; i < text.Length && i <= MaxLength + 1 && text[i] != '['; i++)
        {
            if (text[i] == ']') return i + 1;
            if (text[i] == '\\') i++;
        }
        return 0;
    }

    /// <summary>Folds case and white space. Invariant casing leaves the sharp s alone, so that is done first.</summary>
    public static string Normalize(ReadOnlySpan<char> label)
    {
        var folded = label.Trim(" \t\n")
            .ToString()
            .ToLowerInvariant()
            .Replace("ß", "ss", StringComparison.Ordinal)
            .Replace("ẞ", "ss", StringComparison.Ordinal)
            .ToUpperInvariant();
        return folded.AsSpan().ContainsAny('\t', '\n') || folded.Contains("  ", StringComparison.Ordinal)
            ? string.Join(' ', folded.Split([' ', '\t', '\n'], StringSplitOptions.RemoveEmptyEntries))
            : folded;
    }
}
