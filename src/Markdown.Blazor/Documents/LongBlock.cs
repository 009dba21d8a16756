using Markdig.Syntax;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Documents;

/// <summary>
/// A list, table or code block at the end of a text that keeps growing. Its finished items become parts that are never
/// parsed again, so a step costs what the last few items do. Any other change parses it whole again.
/// </summary>
internal sealed class LongBlock(SegmentParser parser, LongBlockHead head)
{
    private const int PartLength = 240;

    private readonly SourceAnchor _anchor = parser.Segments[^1].Anchor;
    private SettledNode? _settled;
    private int _rows;

    /// <summary>The index of the block's first segment.</summary>
    public int First { get; } = parser.Segments.Count - 1;

    private List<Segment> Segments => parser.Segments;

    /// <summary>The next part whose nodes are not in the chain yet.</summary>
    private int Unchained { get; set; } = parser.Segments.Count - 1;

    public static LongBlock? Begin(SegmentParser parser) =>
        parser.Segments is [.., { Head: { } head, Output.IsDefault: false } last] && FindContainer(last.Output, head.Construct) is not null
            ? new(parser, head)
            : null;

    /// <summary>Takes in appended text. Returns false, and changes nothing, if the block has ended or changed as a whole.</summary>
    public bool TryGrow(PreparedSource source)
    {
        var start = Math.Max(Segments[^1].Start, _anchor.Offset + head.Length);
        if (head.Construct != Construct.CodeBlock && source.Processor.Syntax.Concealer?.MayHoldSecrets(source.Text.AsSpan(start)) == true)
            return false;
        if (Read(source, start, null) is not { } tail) return false;

        if (tail.End - start > PartLength
            && FindCut(tail, start, source) is { } cut
            && Read(source, start, cut) is { } part
            && Read(source, cut, null) is { } rest)
        {
            _rows += RowsOf(part);
            parser.Replace(Segments.Count - 1, 1, [Build(part, isSettled: true), Build(rest, isSettled: false)]);
        }
        else parser.Replace(Segments.Count - 1, 1, [Build(tail, isSettled: false)]);
        return true;
    }

    /// <summary>The last part's nodes, with the finished parts' put in front of its items.</summary>
    public Nodes Join(Nodes tail)
    {
        for (; Unchained < Segments.Count - 1; Unchained++)
            _settled = new(_settled, FindContainer(Segments[Unchained].Output, head.Construct)?.Children ?? []);
        if (_settled is null || FindContainer(tail, head.Construct) is not { } container) return tail;
        return Replace(tail, container, container with { Children = container.Children.Insert(0, _settled) });
    }

    private static ParentNode? FindContainer(Nodes nodes, Construct construct) =>
        nodes.FirstOrDefault(node => node.Holds.Overlaps(construct)) is not ParentNode parent ? null
        : parent.Construct != construct ? FindContainer(parent.Children, construct)
        : construct == Construct.List ? parent
        : parent.Children is [.., ElementNode { Name: "tbody" or "code" } body] ? body : null;

    private static Nodes Replace(Nodes nodes, ParentNode old, ParentNode replacement)
    {
        for (var i = nodes.Length - 1; i >= 0; i--)
        {
            if (ReferenceEquals(nodes[i], old)) return nodes.SetItem(i, replacement);
            if (nodes[i] is ParentNode parent
                && parent.Size > old.Size
                && Replace(parent.Children, old, replacement) is var children
                && children != parent.Children)
            {
                return nodes.SetItem(i, parent with { Children = children });
            }
        }
        return nodes;
    }

    private static int RowsOf(Chunk chunk) => chunk.Blocks[0] is IRowBlock and LeafBlock table ? table.Lines.Count : 0;

    /// <summary>Parses the head and then a stretch of items. Returns null unless that gives this block and nothing else.</summary>
    private Chunk? Read(PreparedSource source, int start, int? end)
    {
        var reader = new ChunkReader(new(source.Processor, new(source.Text), source.IsStreaming && end is null), _anchor.Offset, end);
        reader.Resume(_anchor.Offset + head.Length, start);
        var chunk = reader.Read();
        if (!reader.IsDone
            || chunk.Blocks is not [var block and not PlainBlock]
            || chunk.Definitions.Length > 0
            || (end is not null && chunk.ReadTo > end))
        {
            return null;
        }

        if (head.Construct == Construct.List)
        {
            // One gap makes the whole list loose, so only a reading of all of it can say that a loose list has become tight.
            var isWhole = end is null && start == _anchor.Offset;
            if (block is not ListBlock list
                || (list.IsLoose != head.List.IsLoose && (list.IsLoose || isWhole))
                || (list.BulletType, list.OrderedDelimiter) != head.List.Marker)
            {
                return null;
            }
            (list.OrderedStart, list.IsLoose, list.Span.Start) = (head.List.Start, head.List.IsLoose, _anchor.Offset);
        }
        var hasRows = block is not IRowBlock table || RowsOf(chunk) > table.HeadLines;
        return hasRows && (long)(_rows + RowsOf(chunk)) * head.Columns <= source.Processor.Options.Limits.MaxTableCells ? chunk : null;
    }

    /// <summary>
    /// The start of the last item. Should that turn out to be something else, the next step finds no item there, and gives up.
    /// </summary>
    private int? FindCut(Chunk chunk, int start, PreparedSource source)
    {
        var cut = chunk.Blocks[0] switch
        {
            ListBlock { Count: > 1 } list when list[^1].Column < 4 => source.Text.LastIndexOf('\n', list[^1].Span.Start) + 1,
            LeafBlock { Lines.Count: > 1 } leaf => leaf.Lines.Lines[leaf.Lines.Count - 1].Position,
            _ => 0,
        };
        if (cut <= start) return null;

        // Likewise, a list is only known to be loose if it is so without its last line.
        var isLooseInDoubt = head.List.IsLoose && start == _anchor.Offset
            && new ChunkReader(new(source.Processor, new(source.Text), false), start, source.Text.LastIndexOf('\n') + 1).Read().Blocks
                is not [ListBlock { IsLoose: true }];
        return isLooseInDoubt ? null : cut;
    }

    private Segment Build(Chunk chunk, bool isSettled) =>
        parser.Builder.Build(
            chunk,
            new(_anchor, chunk.Start == _anchor.Offset + head.Length ? 0 : chunk.Start - _anchor.Offset) { IsSettledPart = isSettled });
}
