using Markdig.Syntax;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Documents;

/// <summary>A block that is a head and then rows, each of which parses the same without those before it.</summary>
internal interface IRowBlock
{
    /// <summary>The number of cells in a row.</summary>
    int Columns { get; }

    /// <summary>The rows' lines, after the head's.</summary>
    int HeadLines { get; }
}

/// <summary>What all parts of a list, table or code block share.</summary>
/// <param name="Construct">The block's kind.</param>
/// <param name="Length">The length of the lines that each part is parsed after.</param>
/// <param name="List">For a list, the number that it starts with, whether it is loose, and its marker.</param>
/// <param name="Columns">The number of cells in a row.</param>
internal sealed record LongBlockHead(
    Construct Construct, int Length, (string? Start, bool IsLoose, (char, char) Marker) List = default, int Columns = 0)
{
    /// <summary>Below this, parsing a block whole at each step costs less than keeping parts.</summary>
    public const int ShortestBlock = 320;

    /// <summary>Wider rows could be padded past the table's own limit, which parts cannot see.</summary>
    private const int MostColumns = 16;

    public static LongBlockHead? Of(Chunk chunk)
    {
        if (chunk.End - chunk.Start < ShortestBlock
            || chunk.Blocks is not [var block]
            || chunk.Definitions.Length > 0
            || chunk.IsConcealed
            || chunk.Warnings is not null)
        {
            return null;
        }
        var text = chunk.Source.Text;
        var firstLineEnd = text.LineEnd(block.Span.Start);
        return block switch
        {
            ListBlock list => new(Construct.List, 0, (list.OrderedStart, list.IsLoose, (list.BulletType, list.OrderedDelimiter))),
            FencedCodeBlock { Lines.Count: > 0 } => new(Construct.CodeBlock, firstLineEnd + 1 - chunk.Start),

            // The head is built again with each part, so it must hold nothing that is counted: footnotes, components or references.
            IRowBlock { Columns: <= MostColumns } table
                when ((LeafBlock)block).Lines.Count > table.HeadLines && !text.AsSpan(chunk.Start..firstLineEnd).ContainsAny("[<:") =>
                new(Construct.Table, text.LineEnd(firstLineEnd + 1) + 1 - chunk.Start, Columns: table.Columns),
            _ => null,
        };
    }
}
