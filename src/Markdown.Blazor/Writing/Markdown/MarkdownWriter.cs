using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown.Blocks;
using MarkdownBlazor.Writing.Markdown.Escaping;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Writing.Markdown;

/// <summary>Writes nodes as Markdown. It holds what the writers of the single blocks share.</summary>
internal sealed class MarkdownWriter
{
    private readonly Dictionary<ParentNode, int> _containerHeights = new(ReferenceEqualityComparer.Instance);

    private MarkdownWriter(WritingRules rules, ConstructSet holds, MarkdownWriter? outer)
    {
        Rules = rules;
        Holds = holds;
        Rereader = outer?.Rereader ?? new(rules.Processor);
        Tree = outer?.Tree ?? new(rules, new(this));
        IsInCell = outer is not null;
    }

    public WritingRules Rules { get; }

    public AuthoredTree Tree { get; }

    public Rereader Rereader { get; }

    public LineWriter Output { get; } = new();

    /// <summary>The constructs in the whole document.</summary>
    public ConstructSet Holds { get; }

    /// <summary>Whether all the lines will be joined into one cell of a table.</summary>
    public bool IsInCell { get; }

    /// <summary>The end tags and closing lines of what is open around the current block.</summary>
    public Stack<string> OpenEnds { get; } = [];

    public static string Write(Nodes nodes, MarkdownProcessor processor)
    {
        var holds = default(ConstructSet);
        foreach (var node in nodes) holds |= node.Holds;

        var writer = new MarkdownWriter(processor.CreateWritingRules(), holds, outer: null);
        var authored = writer.Tree.Of(nodes);
        foreach (var block in writer.Tree.SpelledBlocks) writer.Rereader.Learn(block);
        return writer.ToText(authored);
    }

    public string CellLines(Nodes blocks) => new MarkdownWriter(Rules, Holds, outer: this).ToText(blocks);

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

    private bool HasColonFence(ParentNode node, ParentNode parent) =>
        Tree.SpellingOf(node) is null && ContainerHead.Of(node, parent, Rules) is not null;

    private string ToText(Nodes nodes)
    {
        Blocks(nodes);
        return Output.ToString();
    }
}
