using System.Runtime.InteropServices;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing;

/// <summary>Builds nodes from a flat series of starts, ends and text, whether they come from Markdown or from tags.</summary>
internal sealed class TreeBuilder
{
    /// <summary>The children so far of all open nodes. A list would check the type of each node, and clear it away afterwards.</summary>
    private Slot[] _pending = new Slot[32];
    private int _count;

    public TreeBuilder(BlockWalker walker) => Tags = new(this, walker);

    public TagPairing Tags { get; }

    /// <summary>The open nodes, outermost first.</summary>
    public List<OpenNode> Frames { get; } = [];

    public int Depth => Frames.Count;

    /// <summary>The innermost open node, without its children.</summary>
    public ParentNode? Parent
    {
        get => Frames.Count == 0 ? null : Frames[^1].Node;
        set => Frames[^1] = Frames[^1] with { Node = value! };
    }

    /// <summary>The last child so far of the innermost open node.</summary>
    public MarkdownNode? Last
    {
        get => _count > (Frames.Count == 0 ? 0 : Frames[^1].FirstChild) ? _pending[_count - 1].Node : null;
        set => _pending[_count - 1].Node = value!;
    }

    /// <summary>Whether a block that follows now could run into the words before it.</summary>
    public bool EndsInText => Last is TextNode { Value: [.., not '\n'] } or ElementNode { Tag.IsInline: true };

    /// <summary>The span of the last thing that was added, which is where an unclosed tag ends.</summary>
    private SourceSpan LastSpan => Last?.Span ?? default;

    public void Add(MarkdownNode node)
    {
        if (Frames.Count > 0 && node is ElementNode element && element.Tag.Has(TagTraits.Block)) Tags.EndParagraph();
        Push(node);
    }

    public void AddText(string text, SourceSpan span)
    {
        if (text.Length > 0) Push(new TextNode(text) { Span = span });
    }

    /// <summary>Opens a new node that only <see cref="Close"/> can end.</summary>
    public void Open(ParentNode node)
    {
        if (Frames.Count > 0 && node is ElementNode element && element.Tag.Has(TagTraits.Block)) Tags.EndParagraph();
        Open(node, null);
    }

    public void Open(ParentNode node, RawTag? tag) => Frames.Add(new(node, _count, tag));

    /// <summary>Ends the node of the last <see cref="Open(ParentNode)"/>, and the tags that are still open in it.</summary>
    public void Close()
    {
        Tags.EndOpenTags(isUnfinished: false);
        var node = Pop();
        if (node.Construct != Construct.Paragraph || !node.Children.IsEmpty) Push(node);
        Tags.EndDeferred();
    }

    /// <summary>Ends the innermost node and returns it with its children, for the caller to add.</summary>
    public ParentNode Pop()
    {
        var (node, first, _, _) = Frames[^1];
        Frames.RemoveAt(Frames.Count - 1);
        node.Adopt(TakeFrom(first));
        return node;
    }

    /// <summary>Takes the finished top-level nodes.</summary>
    public Nodes Finish() => TakeFrom(0);

    /// <summary>Builds nodes that do not join the flow.</summary>
    public ParentNode Apart(ParentNode node, Action build)
    {
        Open(node, null);
        build();
        Tags.EndOpenTags(isUnfinished: false);
        return Pop();
    }

    public SourceSpan SpanToLast(SourceSpan start) => start.Through(LastSpan);

    private void Push(MarkdownNode node)
    {
        if (_count == _pending.Length) Array.Resize(ref _pending, 2 * _count);
        _pending[_count++].Node = node;
    }

    private Nodes TakeFrom(int first)
    {
        if (first == _count) return [];

        var nodes = new MarkdownNode[_count - first];
        for (var i = 0; i < nodes.Length; i++) nodes[i] = _pending[first + i].Node;
        _count = first;
        return ImmutableCollectionsMarshal.AsImmutableArray(nodes);
    }

    private struct Slot
    {
        public MarkdownNode Node;
    }
}

/// <param name="Node">The node, which nobody else has seen yet.</param>
/// <param name="FirstChild">Where its children start among the pending nodes.</param>
/// <param name="Tag">Its start tag, or null for a node that Markdown opened.</param>
/// <param name="EndTag">Its end tag, if that has come while Markdown inside it is still open.</param>
internal readonly record struct OpenNode(ParentNode Node, int FirstChild, RawTag? Tag, RawTag? EndTag = null);
