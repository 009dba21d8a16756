using Markdig.Syntax;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.Mask;

/// <summary>Cuts a chunk into the stretches within which mask delimiters pair. Everything but code is in one of them.</summary>
internal static class MaskUnits
{
    /// <summary>A unit without a leaf is what lies between leaves: the heads of containers, tags and definitions.</summary>
    public static IEnumerable<(TextRange Text, LeafBlock? Leaf)> Of(Chunk chunk) =>
        chunk.LoneParagraph is { } paragraph ? [(LeafText.Of(paragraph, chunk.Source), paragraph)] : OfAny(chunk);

    private static IEnumerable<(TextRange Text, LeafBlock? Leaf)> OfAny(Chunk chunk)
    {
        var (source, done) = (chunk.Source, chunk.Start);
        foreach (var leaf in chunk.Blocks.SelectMany(block => block is LeafBlock own ? [own] : block.Descendants<LeafBlock>())
            .Where(leaf => leaf.Lines.Count > 0))
        {
            var lines = Enumerable.Range(0, leaf.Lines.Count).Select(index => LeafText.LineOf(leaf, index, source)).ToList();
            foreach (var paragraph in Paragraphs(new(source, done, Math.Max(done, lines[0].Start)))) yield return (paragraph, null);
            done = Math.Max(done, lines[^1].End);
            if (leaf is CodeBlock) continue;
            foreach (var unit in leaf is ILineWise ? lines : [Join(lines)]) yield return (unit, leaf);
        }
        foreach (var paragraph in Paragraphs(new(source, done, Math.Max(done, chunk.End)))) yield return (paragraph, null);
    }

    public static IEnumerable<TextRange> Paragraphs(TextRange range)
    {
        for (var start = range.Start; start < range.End;)
        {
            var end = range.Source.Text.IndexOf("\n\n", start, range.End - start, StringComparison.Ordinal) is >= 0 and var blank
                ? blank
                : range.End;
            if (end > start) yield return new(range.Source, start, end);
            start = end + 2;
        }
    }

    private static TextRange Join(List<TextRange> lines)
    {
        if (lines.Count == 1) return lines[0];
        var text = new SourceText.Builder(lines[0].Source);
        for (var i = 0; i < lines.Count; i++)
        {
            text.Append(lines[i].Start, lines[i].End);
            if (i + 1 < lines.Count) text.Append("\n", lines[i].End);
        }
        return text.Build();
    }
}
