using System.Buffers;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.Repair;

/// <summary>Lines that CommonMark would run into the paragraph above them.</summary>
internal static class LineSlips
{
    public const string Bullets = "•◦▪●‣";

    private const int LongestLabel = 60;

    private static readonly SearchValues<char> InDelimiterRow = SearchValues.Create("|-—–─=+: \t");

    public static bool IsLoneBullet(LastLine line) => !line.IsWhole && line.Content.TrimEnd(' ') is [var only] && Bullets.Contains(only);

    /// <summary>A bullet with no space after it starts no item, but keeps its line.</summary>
    public static bool BreakBeforeBullet(InlineReader reader) =>
        Bullets.Contains(reader.Peek(1)) && reader.Add(new ElementNode("br") { Construct = Construct.LineBreak }, 1);

    public static bool StartsTable(SyntaxLine line)
    {
        if (!line.Text.Contains('|')) return false;

        var row = Next(line);
        return row.Contains('|') && row.ContainsAny("-—–─=") && !row.ContainsAnyExcept(InDelimiterRow);
    }

    /// <summary>A short line that is bold or ends in a colon, between one list and the next.</summary>
    public static bool IsLabelOfList(SyntaxLine line)
    {
        var text = line.Text.TrimEnd(" \t");
        var isLabel = text is ['*', '*', .., '*' or ':'] || (text is [var first, .., ':'] && char.IsUpper(first));
        return isLabel && line.Indent == 0 && text.Length <= LongestLabel && Next(line).StartsWithListMarker(out _);
    }

    private static ReadOnlySpan<char> Next(SyntaxLine line)
    {
        foreach (var next in line.Following) return next.Text.TrimStart("> \t");
        return default;
    }
}
