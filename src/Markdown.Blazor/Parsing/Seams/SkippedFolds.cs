using Markdig.Syntax;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing.Seams;

/// <summary>Neighbouring folds that a change has not touched, which the reader may pass over.</summary>
internal sealed class SkippedFolds(int end)
{
    public int Start { get; set; }

    public int End => end;

    /// <summary>The index of its first piece in the document.</summary>
    public int FirstPiece { get; set; }

    public int Pieces { get; set; }

    public List<FoldNode> Folds { get; } = [];

    public Surroundings Surroundings => Folds[0].Surroundings;

    /// <summary>Whether the reader has passed over it, having seen that its first line still starts what it did.</summary>
    public bool IsTaken { get; set; }

    /// <summary>Whether the line after it has then read as it did. If not, the block was misread.</summary>
    public bool IsConfirmed { get; set; }

    /// <summary>Whether its folds are back among the nodes of the block.</summary>
    public bool IsRestored { get; set; }
}

/// <summary>Stands among a container's children for those that were skipped. It is an item because a list can hold nothing else.</summary>
internal sealed class SkippedBlock(bool loosensList) : ListItemBlock(null!), ITreeBlock
{
    public bool LoosensList => loosensList;

    public void Build(BlockWalker walker)
    {
    }
}
