using Markdig.Syntax;
using MarkdownBlazor.Binding;
using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Parsing.Rules;
using MarkdownBlazor.Text;

namespace MarkdownBlazor;

/// <summary>
/// Makes the nodes of one <see cref="SyntaxBlock"/>. Its outermost nodes get the block's position, and are unfinished if it is.
/// </summary>
public sealed class NodeBuilder
{
    private readonly BlockWalker _walker;
    private readonly Block _block;
    private int _openNodes;

    private NodeBuilder(BlockWalker walker, Block block)
    {
        _walker = walker;
        _block = block;
    }

    /// <summary>A leaf's lines, its first and last included. A container has none.</summary>
    public IReadOnlyList<SourceSlice> Lines => field ??= _block is LeafBlock leaf ? new LeafLines(leaf, _walker.Source) : [];

    /// <summary>Whether the text is streaming and the block's end has not arrived yet.</summary>
    public bool IsUnfinished => _walker.IsOpen(_block);

    /// <summary>Whether a container has ended with a marker of its own, and not with the text or the block around it.</summary>
    public bool HasEndMarker => _block is ContainerAdapter { HasEndMarker: true };

    /// <summary>Where the block stands.</summary>
    public SourceSpan Span => _walker.SpanOf(_block);

    /// <summary>The number of rows that are folded away, and so are missing from <see cref="Lines"/>.</summary>
    internal int SkippedLines => (_block as IRowBlock)?.SkippedLines ?? 0;

    /// <summary>Gets where a piece of the block stands.</summary>
    public SourceSpan SpanOf(SourceSlice slice) => slice.Range.Source is null ? default : _walker.SpanOf(slice.Range);

    /// <summary>Adds a finished node.</summary>
    public void Add(MarkdownNode node)
    {
        ArgumentNullException.ThrowIfNull(node);
        _walker.Builder.Add(_openNodes == 0 && node is ParentNode outermost ? AsOutermost(outermost) : node);
    }

    /// <summary>Adds a copy of a node, whose children are what is added until <see cref="Close"/>.</summary>
    /// <param name="node">The node.</param>
    /// <param name="span">Where it stands, for a node inside another.</param>
    public void Open(ParentNode node, SourceSpan span = default)
    {
        ArgumentNullException.ThrowIfNull(node);
        _walker.Builder.Open(_openNodes == 0 ? AsOutermost(node) : node with { Span = span == default ? node.Span : span });
        _openNodes++;
        foreach (var child in node.Children) _walker.Builder.Add(child);
    }

    /// <summary>Ends the innermost open node. Those that are open when <see cref="SyntaxBlock.Build"/> returns end by themselves.</summary>
    public void Close()
    {
        if (_openNodes == 0) throw new InvalidOperationException("No node is open. Call Close once for each Open.");

        _openNodes--;
        _walker.Close(_block is ContainerBlock && IsUnfinished);
    }

    /// <summary>Adds the blocks that a container holds.</summary>
    public void AddContent()
    {
        if (_block is ContainerBlock container) _walker.WalkChildren(container);
    }

    /// <summary>Adds a piece of the block as running text.</summary>
    public void AddInlines(SourceSlice text)
    {
        if (text.Length > 0) _walker.AddInlines(text.Range, null, IsCut(text) ? LeafEnd.Cut : LeafEnd.Closed);
    }

    /// <summary>Adds a piece of the block as Markdown blocks.</summary>
    public void AddBlocks(SourceSlice text)
    {
        if (text.Length > 0) _walker.WalkFragment(Read(text));
    }

    /// <summary>Adds a diagnostic. Codes that start with <c>MB</c> belong to the library.</summary>
    public void Report(SourceSpan span, string code, string message, DiagnosticSeverity severity = DiagnosticSeverity.Warning) =>
        _walker.Report(span, code, message, severity);

    internal static void Build(SyntaxBlock syntax, Block block, BlockWalker walker)
    {
        var builder = new NodeBuilder(walker, block);
        syntax.Build(builder);
        while (builder._openNodes > 0) builder.Close();
    }

    /// <summary>Adds the text as blocks only if it holds a list, a quote, a heading or a fence.</summary>
    internal bool TryAddRichBlocks(SourceSlice text)
    {
        var fragment = Read(text);
        var all = fragment.Blocks.SelectMany(block => block.Descendants<Block>().Prepend(block));
        if (!all.Any(block => block is ListBlock or QuoteBlock or HeadingBlock or FencedCodeBlock)) return false;

        _walker.WalkFragment(fragment);
        return true;
    }

    /// <summary>Keeps a node with the container's content out of the flow, for a plugin to place at the document's end.</summary>
    /// <remarks>One that stood in a guard is marked, since it is still that guard's child.</remarks>
    internal void SetAside(ElementNode node)
    {
        var isGuarded = _walker.Builder.Frames.Exists(frame => GuardNames.IsMeantAsGuard(frame.Node, _walker.Processor.Components));
        _walker.SetAside((ElementNode)_walker.Builder.Apart(node with { Span = Span, IsGuard = isGuarded }, AddContent));
    }

    /// <summary>Shows the block's lines as typed.</summary>
    internal void AddPlain() => _walker.AddPlain(SourceSlice.Join("\n", Lines).ToString(), Span);

    private ParentNode AsOutermost(ParentNode node)
    {
        if (node is not ElementNode { Tag.IsInline: false }) _walker.SeparateFromText();
        return node with { Span = node.Span == default ? Span : node.Span, IsUnfinished = IsUnfinished };
    }

    private bool IsCut(SourceSlice text) => IsUnfinished && _walker.IsCutAt(text.Range.Source.IndexIn(_walker.Source, text.Range.End));

    private Chunk Read(SourceSlice text)
    {
        var copy = new SourceText.Builder(text.Range.Source);
        copy.Append(text.Range.Start, text.Range.End);
        return _walker.ReadFragment(copy.Build().Source, IsCut(text));
    }
}
