using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown.Blocks;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Writing.Markdown;

/// <summary>Writes nodes as Markdown. It holds what the writers of the single blocks share.</summary>
internal sealed class MarkdownWriter
{
    private readonly Dictionary<ParentNode, int> _containerHeights = new(ReferenceEqualityComparer.Instance);

    private MarkdownWriter(Dialect dialect, bool hasFootnotes, bool isInCell) =>
        (Dialect, HasFootnotes, IsInCell) = (dialect, hasFootnotes, isInCell);

    public Dialect Dialect { get; }

    public LineWriter Output { get; } = new();

    /// <summary>Whether a footnote is defined. Otherwise <c>[^x]</c> is plain text.</summary>
    public bool HasFootnotes { get; }

    /// <summary>Whether all the lines will be joined into one cell of a table.</summary>
    public bool IsInCell { get; }

    /// <summary>The end tags of the calls that are open around the current block.</summary>
    public Stack<string> OpenTags { get; } = [];

    public static string Write(Nodes nodes, Dialect dialect) =>
        new MarkdownWriter(dialect, nodes.Hold(Construct.Footnotes), isInCell: false).ToText(AuthoredTree.Of(nodes, dialect));

    public string CellLines(Nodes blocks) => new MarkdownWriter(Dialect, HasFootnotes, isInCell: true).ToText(blocks);

    public InlineText Inlines(Nodes nodes, InlinePlace place) => new InlineWriter(this, place).Write(nodes);

    public void Blocks(Nodes nodes, FlowScope scope = default) => new FlowWriter(this, scope).Write(nodes);

    /// <summary>Writes blocks with a marker before their first line and an indent before the others.</summary>
    public void Indented(string marker, string indent, Action write)
    {
        Output.Push(marker, indent);
        write();
        Output.Pop();
    }

    /// <summary>A fence longer than those of the containers inside, which is how other parsers want them nested.</summary>
    public string ColonFence(ParentNode container) => new(':', 3 + HeightInside(container));

    private int HeightInside(ParentNode node)
    {
        if (!node.Children.Hold(ConstructSet.Of(Construct.Admonition, Construct.Directive, Construct.Component, Construct.Fragment)))
            return 0;
        if (_containerHeights.TryGetValue(node, out var height)) return height;
        return _containerHeights[node] =
            node.Children.OfType<ParentNode>().Max(child => HeightInside(child) + (HasColonFence(child, node) ? 1 : 0));
    }

    private bool HasColonFence(ParentNode node, ParentNode parent) => node is ElementNode { Construct: Construct.Admonition } admonition
        ? !AdmonitionBlocks.IsAlert(admonition, Dialect)
        : CallSyntax.BlockFormOf(node, parent, Dialect) == CallForm.Container;

    private string ToText(Nodes nodes)
    {
        Blocks(nodes);
        return Output.ToString();
    }
}
