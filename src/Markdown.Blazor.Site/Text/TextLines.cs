namespace MarkdownBlazor.Site.Text;

internal static class TextLines
{
    /// <summary>Splits at the line ends that Markdown knows. The end of the last line starts no new one.</summary>
    public static string[] Split(string text)
    {
        var lines = text.Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
        return lines[^1].Length == 0 ? lines[..^1] : lines;
    }

    /// <summary>Takes off the indent that all the lines share.</summary>
    public static IEnumerable<string> Dedent(IReadOnlyCollection<string> lines)
    {
        string? shared = null;
        foreach (var line in lines.Where(line => !string.IsNullOrWhiteSpace(line)))
        {
            var indent = line[..line.AsSpan().IndexOfAnyExcept(' ', '\t')];
            shared = shared is null ? indent : shared[..shared.AsSpan().CommonPrefixLength(indent)];
        }
        return lines.Select(line => string.IsNullOrWhiteSpace(line) ? "" : line[shared!.Length..]);
    }
}
