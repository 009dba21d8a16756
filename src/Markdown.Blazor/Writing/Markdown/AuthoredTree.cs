using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Writing.Markdown;

/// <summary>Takes out of a tree what the library added, and asks the plugins how each node is spelled.</summary>
internal sealed class AuthoredTree(WritingRules rules, SpellingContext context)
{
    /// <summary>Far more than a tree has levels, so only replacements that never end reach it.</summary>
    private const int MostNestedReplacements = 600;

    /// <summary>A node is reached both as a child and as a spelling's content, and must be converted only once.</summary>
    private readonly Dictionary<ParentNode, Nodes> _converted = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<MarkdownNode, Spelled> _spelled = new(ReferenceEqualityComparer.Instance);
    private int _nestedReplacements;

    public IEnumerable<NodeSpelling> SpelledBlocks => _spelled.Values.Select(node => node.Spelling).Where(spelling => spelling.IsBlock);

    public Nodes Of(Nodes nodes)
    {
        var result = new NodeListEditor(nodes);
        foreach (var node in nodes)
        {
            if (node is not ParentNode parent) result.Add(node);
            else result.AddRange(_converted.TryGetValue(parent, out var known) ? known : Remember(parent, Convert(parent)));
        }
        return result.ToNodes();
    }

    /// <summary>The spelling that a plugin has given a node of the authored tree, or null.</summary>
    public Spelled? SpellingOf(MarkdownNode node) => _spelled.GetValueOrDefault(node);

    public bool HoldsSpelled(Nodes nodes, bool asBlock) =>
        _spelled.Count > 0 && nodes.Descendants().Any(node => SpellingOf(node)?.Spelling.IsBlock == asBlock);

    public ParentNode Strip(ParentNode node)
    {
        var children = Of(node.Children);
        if (node is not ElementNode element) return node with { Attributes = AuthoredHead.AttributesOf(node, rules), Children = children };

        foreach (var restore in rules.Restorers) element = restore(element);
        return element with
        {
            Construct = AuthoredHead.ConstructOf(element),
            Attributes = AuthoredHead.AttributesOf(element, rules),
            Children = children,
        };
    }

    private Nodes Remember(ParentNode original, Nodes converted)
    {
        _converted[original] = converted;
        foreach (var node in converted)
        {
            if (node is ParentNode parent) _converted.TryAdd(parent, [parent]);
        }
        return converted;
    }

    private Nodes Convert(ParentNode node)
    {
        if (Ask(node) is { } spelling) return spelling.Form == SpellingForm.Nodes ? Replace(node, spelling) : [Spell(node, spelling)];
        return node switch
        {
            ElementNode { Construct: Construct.Decoration or Construct.FootnoteBacklink } => [],
            ElementNode { Construct: Construct.Wrapper } => Of(node.Children),
            ElementNode { Construct: Construct.Encrypted } => [node],
            _ => [Strip(node)],
        };
    }

    private NodeSpelling? Ask(ParentNode node)
    {
        foreach (var spell in rules.Spellers)
        {
            if (spell(node, context) is { } spelling) return spelling;
        }
        return node is ElementNode element ? DelimiterSpelling.Of(element, rules.Inlines) : null;
    }

    private Nodes Replace(ParentNode node, NodeSpelling spelling)
    {
        _nestedReplacements++;
        if (_nestedReplacements > MostNestedReplacements)
        {
            throw new InvalidOperationException(
                $"A plugin's Spell replaces '{node.Name}' without end. Give NodeSpelling.As nodes that it does not replace again.");
        }

        var nodes = Of(spelling.Content);
        _nestedReplacements--;
        return nodes;
    }

    /// <summary>The node stays whole, for the places where its spelling cannot stand.</summary>
    private ParentNode Spell(ParentNode node, NodeSpelling spelling)
    {
        var authored = Strip(node);
        var others = authored.Attributes;
        foreach (var name in spelling.Implies) others = name.StartsWith('.') ? others.WithoutClass(name[1..]) : others.Except(name);

        // In running text, braces count only after a construct that the parser knows.
        var mayTakeBraces = spelling.IsBlock || node.Construct != Construct.None;
        var keepsAttributes = others.IsEmpty || (mayTakeBraces && authored is ElementNode element && rules.CanAttach(element, others));
        if (keepsAttributes) _spelled[authored] = new(spelling.WithContent(Of(spelling.Content)), others);
        return authored;
    }
}
