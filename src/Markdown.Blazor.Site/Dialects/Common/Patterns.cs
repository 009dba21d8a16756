using System.Text.RegularExpressions;

namespace MarkdownBlazor.Site.Dialects.Common;

/// <summary>Tries anchored patterns on a bounded stretch of text, which keeps parsing linear.</summary>
internal static class Patterns
{
    private const int Longest = 1_000;

    /// <summary>Matches a line without the white space at its end.</summary>
    public static Match? Read(this SyntaxLine line, Regex pattern) => line.Text.Length > Longest ? null : line.Text.TrimEnd().Read(pattern);

    public static Match? Read(this InlineReader reader, Regex pattern) => reader.Rest.Read(pattern);

    public static Match? Read(this ReadOnlySpan<char> text, Regex pattern)
    {
        var window = text[..Math.Min(text.Length, Longest)];
        return pattern.IsMatch(window) ? pattern.Match(window.ToString()) : null;
    }

    /// <summary>The text of a group, or null if it took no part.</summary>
    public static string? Text(this Match match, string group) => match.Groups[group] is { Success: true } found ? found.Value : null;

    public static SourceSlice Cut(this SyntaxLine line, Match match, string group) =>
        line.Rest.Slice(match.Groups[group].Index, match.Groups[group].Length).Trim();

    /// <summary>Whether the text up to an index has its line to itself.</summary>
    public static bool IsAloneOnLine(this InlineReader reader, int end) =>
        reader.Peek(-1) == '\n' && reader.Rest[end..].TrimStart(" \t") is [] or ['\n', ..];

    /// <summary>The number of spaces just before the trigger.</summary>
    public static int SpacesBefore(this InlineReader reader) => reader.Before.Length - reader.Before.TrimEnd(" \t\n").Length;

    /// <summary>Keeps the last line of a stream from showing while it starts like one of a dialect's blocks.</summary>
    public static void HoldBackLines(this MarkdownSyntax syntax, params string[] starts) => syntax.AddHoldBack(line =>
    {
        if (line.IsWhole || line.Content.IsEmpty) return false;

        foreach (var start in starts)
        {
            // A line that had shown and was then held back would leave the block before it ended.
            if (line.Content.StartsWith(start) || start.AsSpan().StartsWith(line.Content)) return true;
        }
        return false;
    });

    /// <summary>Takes a comment in running text. One that a stream has not ended yet stays hidden.</summary>
    public static bool SkipComment(this InlineReader reader, string opener, string closer)
    {
        if (!reader.Rest.StartsWith(opener)) return false;

        var length = reader.Rest[opener.Length..].IndexOf(closer);
        if (length >= 0) return reader.Add(Make.Nothing, opener.Length + length + closer.Length);

        reader.Spend(reader.Rest.Length);
        return reader.HoldBack();
    }
}
