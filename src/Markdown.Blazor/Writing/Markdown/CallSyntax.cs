using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Writing.Markdown;

/// <summary>How components, directives, fragments and slots are spelled.</summary>
internal static class CallSyntax
{
    /// <summary>Whether a node can stand in running text.</summary>
    public static bool IsPhrasing(MarkdownNode node) => node switch
    {
        ElementNode { Construct: Construct.Encrypted } or ElementNode { Tag.IsInline: false } => false,
        _ when node.Holds.Overlaps(ConstructSet.BlockElement) || HasOwnLines(node) => false,

        // The parser leaves a line end after each call that had a line to itself.
        ParentNode call and not ElementNode => !call.Children.Any(HasOwnLines)
            && !(call.Children is [.., ParentNode, TextNode { Value: "\n" }]
                && call.Children.All(child => child is not ElementNode && (child is ParentNode || NodeText.IsBlank(child)))),
        _ => true,
    };

    public static bool IsPhrasing(Nodes nodes) => nodes.All(IsPhrasing);

    public static bool IsTextDirective(ParentNode node, WritingRules rules) =>
        rules.Directives
        && (node.Construct == Construct.Directive || FormOf(node) is CallForm.Text or CallForm.Leaf or CallForm.Container);

    /// <summary>The form that a node has on lines of its own, or null if it is no call.</summary>
    public static CallForm? BlockFormOf(ParentNode node, ParentNode? parent, WritingRules rules)
    {
        if (node is ElementNode && (node.Construct != Construct.Directive || !rules.Directives)) return null;
        var form = node switch
        {
            ElementNode => CallForm.Leaf,
            FragmentNode when parent is not null && FormOf(parent) == CallForm.Container => CallForm.Leaf,
            _ => FormOf(node) ?? CallForm.Tag,
        };
        if (form is CallForm.Tag or CallForm.Shortcode) return form;
        if (!rules.Directives)
            return form == CallForm.Container && rules.Processor.Syntax.ContainerNames.Contains(node.Name) ? form : CallForm.Tag;
        return form == CallForm.Container || !IsPhrasing(node.Children) ? CallForm.Container : form;
    }

    /// <summary>A block directive's label ends by a count of brackets, which takes in those in code, addresses and values.</summary>
    public static bool FitsLabel(string markup)
    {
        var depth = 0;
        for (var i = 0; i < markup.Length && depth >= 0; i++)
        {
            if (markup[i] == '\\' && i + 1 < markup.Length && markup[++i] is '[' or ']') return false;
            depth += markup[i] == '[' ? 1 : markup[i] == ']' ? -1 : 0;
        }

        return depth == 0;
    }

    public static string Braces(ParentNode directive) => AttributeSyntax.InBraces(directive.Attributes, isDirective: true);

    /// <summary>The start and end tag of any node. The end tag is empty where the start tag is all there is.</summary>
    public static (string Start, string End) TagsOf(ParentNode node, WritingRules rules)
    {
        if (node is ElementNode element)
        {
            // Where HTML shows as text, the content alone is the lesser change. Ciphertext would be lost in it.
            if (!rules.Html && element.Construct != Construct.Encrypted) return ("", "");
            return (AttributeSyntax.StartTag(node.Name, node.Attributes), element.Tag.Has(TagTraits.Void) ? "" : $"</{node.Name}>");
        }

        var head = TagHeadOf(node, rules);
        var isEmpty = node.Children.IsEmpty;
        return (AttributeSyntax.StartTag(head.Name, head.Attributes, isSelfClosing: isEmpty), isEmpty ? "" : $"</{head.Name}>");
    }

    private static ParentNode TagHeadOf(ParentNode call, WritingRules rules)
    {
        foreach (var find in rules.TagHeads)
        {
            if (find(call) is { } head) return head;
        }
        return call is SlotNode ? new ElementNode("slot") { Attributes = [new("name", call.Name)] } : call;
    }

    private static CallForm? FormOf(MarkdownNode node) => (node as ComponentNode)?.Form ?? (node as DirectiveNode)?.Form;

    private static bool HasOwnLines(MarkdownNode node) => FormOf(node) is CallForm.Leaf or CallForm.Container;
}
