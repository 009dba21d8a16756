using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing;

/// <summary>Where the parser itself finds code and cells in a chunk, as offsets in the document and in their order.</summary>
/// <param name="Code">The code spans, and the content of code blocks.</param>
/// <param name="Cells">The cells of tables.</param>
/// <param name="Labels">The labels that it looked up. None counted as defined.</param>
internal sealed record Survey(List<(int Start, int End)> Code, List<(int Start, int End)> Cells, List<string> Labels)
{
    /// <summary>Builds the chunk's nodes as if its text were finished, and shows them to nobody.</summary>
    public static Survey Of(Chunk chunk, MarkdownProcessor processor)
    {
        var walker = new BlockWalker(processor, new()) { Run = new(processor, chunk.Source, isStreaming: false) };
        var piece = new ParsedPiece(new(0));
        walker.Walk(chunk with { EndsStream = false, Open = [], CutAt = null, Warnings = null, Seams = null }, piece);
        walker.Builder.Tags.EndOpenTags(isUnfinished: false);
        Nodes nodes = [.. walker.Builder.Finish(), .. piece.Asides ?? []];

        var code = nodes.Find(ConstructSet.Of(Construct.InlineCode, Construct.CodeBlock))
            .Select(node => node.Children is [ElementNode { Children: [var content] }] ? content : node)
            .Where(node => node is not ParentNode { Construct: Construct.CodeBlock });
        var labels = piece.Lookups?.ConvertAll(lookup => lookup.Key) ?? [];
        return new(PlacesOf(code), PlacesOf(nodes.Find(Construct.TableCell)), labels);
    }

    /// <summary>The index of the place that holds an offset, or -1.</summary>
    public static int IndexOf(List<(int Start, int End)> places, int offset)
    {
        var index = ~places.BinarySearch((offset, int.MaxValue)) - 1;
        return index >= 0 && offset < places[index].End ? index : -1;
    }

    private static List<(int Start, int End)> PlacesOf(IEnumerable<MarkdownNode> nodes) =>
        [.. nodes.Select(node => (node.Span.Start, node.Span.End)).Order()];
}
