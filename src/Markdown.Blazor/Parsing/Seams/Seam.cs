using Markdig.Syntax;

namespace MarkdownBlazor.Parsing.Seams;

/// <summary>
/// A line inside a top-level block at which a piece starts: a container's next child, a table's next row, or a fence's next line. What
/// lies between two seams with equal surroundings can be left out without changing how the rest reads. Each stage fills in what it sees,
/// and the seam is dropped once the block has its folds.
/// </summary>
internal sealed class Seam
{
    public required int Offset { get; init; }

    public required int LineEnd { get; init; }

    /// <summary>The block whose child, row or line starts here. It is null between top-level blocks, where a raw tag may be open.</summary>
    public required Block? Container { get; init; }

    /// <summary>The hash of the containers that are open.</summary>
    public required int Containers { get; init; }

    /// <summary>The end of the text that the piece before it depends on.</summary>
    public required int ReadTo { get; init; }

    /// <summary>The number of the container's children so far that make its list loose.</summary>
    public int Gaps { get; init; }

    /// <summary>The folds that stand just before it, whose text was not read.</summary>
    public SkippedFolds? Skipped { get; init; }

    /// <summary>In a leaf, the index of its line among those that were read.</summary>
    public int Line { get; init; }

    public ParsedPiece Piece { get; set; } = null!;

    /// <summary>The index of that piece in the document.</summary>
    public int Index { get; set; }

    /// <summary>The node that the tree builder had open.</summary>
    public ParentNode? Parent { get; set; }

    /// <summary>The hash of all the open nodes. It is null if no fold may start or end here.</summary>
    public int? Parsed { get; set; }

    /// <summary>In a fence, the text of the lines that were read.</summary>
    public TextNode? Code { get; set; }

    /// <summary>
    /// Whether the text from a line on settles what that line starts, whatever follows. What may be a table's head is held back until the
    /// line after it is whole.
    /// </summary>
    public static bool IsSettledBy(ReadOnlySpan<char> text)
    {
        var lineEnd = text.IndexOf('\n');
        return lineEnd >= 0 && (!text[..lineEnd].Contains('|') || text[(lineEnd + 1)..].Contains('\n'));
    }

    /// <summary>The last seam at or before an offset.</summary>
    public static Seam? Before(List<Seam> seams, int offset) => CountUpTo(seams, offset) is > 0 and var count ? seams[count - 1] : null;

    public static int CountUpTo(List<Seam> seams, int offset)
    {
        var (low, high) = (0, seams.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (seams[middle].Offset <= offset) low = middle + 1;
            else high = middle;
        }
        return low;
    }
}
