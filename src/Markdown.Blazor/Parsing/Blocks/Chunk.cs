using Markdig.Syntax;
using MarkdownBlazor.Parsing.Seams;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>Top-level blocks that parse the same without the text before them. Indexes are into <see cref="Source"/>.</summary>
internal sealed record Chunk(SourceText Source, int Start, int End, Block[] Blocks)
{
    public Definition[] Definitions { get; init; } = [];

    /// <summary>The seams in it, in order. The first may be at its very start.</summary>
    public List<Seam>? Seams { get; init; }

    /// <summary>The end of the text that the blocks depend on.</summary>
    public int ReadTo { get; init; }

    /// <summary>The same for the text after the last seam.</summary>
    public int LastPieceReadTo { get; init; }

    public bool EndsStream { get; init; }

    /// <summary>At the end of a stream, the blocks that more text may join.</summary>
    public Block[] Open { get; init; } = [];

    /// <summary>At the end of a stream, the index at which it stops, unless an unfinished line is held back.</summary>
    public int? CutAt { get; init; }

    /// <summary>At the end of a stream, where the lines start that are held back.</summary>
    public int? HeldFrom { get; init; }

    /// <summary>Whether <see cref="Source"/> is a copy with its secrets concealed.</summary>
    public bool IsConcealed { get; init; }

    /// <summary>What was found wrong before the blocks have a place to report from. Offsets are the document's.</summary>
    public List<(int Offset, string Code, string Message)>? Warnings { get; set; }

    /// <summary>The paragraph, if it is finished and the chunk holds nothing else. Most chunks are so.</summary>
    public ParagraphBlock? LoneParagraph =>
        this is { Blocks: [ParagraphBlock paragraph], Definitions: [], EndsStream: false } ? paragraph : null;

    public int Offset => Source.OffsetOf(Start);

    public int EndOffset => Source.OffsetOf(End);

    /// <summary>Points a lone paragraph at the concealed copy of the chunk's text, which spares parsing that.</summary>
    public Chunk MoveTo(SourceText concealed, ParagraphBlock paragraph)
    {
        foreach (ref var line in paragraph.Lines.Lines.AsSpan(0, paragraph.Lines.Count))
        {
            (line.Slice, line.Position) =
                (new(concealed.Text, line.Slice.Start - Start, line.Slice.End - Start, line.NewLine), line.Position - Start);
        }
        paragraph.Span = paragraph.Span.MoveForward(-Start);
        return this with { Source = concealed, Start = 0, End = End - Start, ReadTo = ReadTo - Start, IsConcealed = true };
    }
}
