using Markdig.Helpers;
using Markdig.Syntax;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>The lines of a leaf as one text.</summary>
internal static class LeafText
{
    /// <summary>It copies only if something stands between the lines, such as quote marks.</summary>
    public static TextRange Of(LeafBlock leaf, SourceText source)
    {
        var lines = leaf.Lines.Lines.AsSpan(0, leaf.Lines.Count);
        if (lines.IsEmpty) return new(source, 0, 0);
        if (AreAdjacent(lines, source)) return new(source, lines[0].Slice.Start, Math.Max(lines[0].Slice.Start, lines[^1].Slice.End + 1));

        var text = new SourceText.Builder(source);
        for (var i = 0; i < lines.Length; i++)
        {
            var at = IndexOf(lines[i], source);
            text.Append(lines[i].Slice.AsSpan(), at);
            if (i + 1 < lines.Length) text.Append("\n", at + Math.Max(0, lines[i].Slice.Length));
        }
        return text.Build();
    }

    /// <summary>
    /// Where a line starts. Markdig copies a line when it takes half a tab from it, and then only the line's own start is known.
    /// </summary>
    public static int IndexOf(in StringLine line, SourceText source) =>
        ReferenceEquals(line.Slice.Text, source.Text) ? line.Slice.Start : line.Position;

    public static TextRange LineOf(LeafBlock leaf, int index, SourceText source)
    {
        var line = leaf.Lines.Lines[index];
        var start = IndexOf(line, source);
        var isCopy = !ReferenceEquals(line.Slice.Text, source.Text);
        return new(source, start, isCopy ? source.Text.LineEnd(start) : Math.Max(start, line.Slice.End + 1));
    }

    /// <summary>Removes the indent that all lines after the first share, and gives the text a copy of its own.</summary>
    public static SourceText Dedent(TextRange range)
    {
        var (text, indent) = (range.Source.Text, int.MaxValue);
        for (var at = text.LineEnd(range.Start) + 1; at < range.End; at = text.LineEnd(at) + 1)
        {
            if (text.AsSpan(at, range.End - at).IndexOfAnyExcept(' ', '\t') is >= 0 and var spaces && text[at + spaces] != '\n')
                indent = Math.Min(indent, spaces);
        }

        var copy = new SourceText.Builder(range.Source);
        for (var at = range.Start; at < range.End;)
        {
            var end = Math.Min(text.LineEnd(at) + 1, range.End);
            var spaces = text.AsSpan(at, end - at).IndexOfAnyExcept(' ', '\t') is >= 0 and var found ? found : end - at;
            copy.Append(at + Math.Min(spaces, at == range.Start ? spaces : indent), end);
            at = end;
        }
        return copy.Build().Source;
    }

    private static bool AreAdjacent(ReadOnlySpan<StringLine> lines, SourceText source)
    {
        for (var i = 0; i < lines.Length; i++)
        {
            if (!ReferenceEquals(lines[i].Slice.Text, source.Text) || (i > 0 && lines[i].Slice.Start != lines[i - 1].Slice.End + 2))
                return false;
        }
        return true;
    }
}
