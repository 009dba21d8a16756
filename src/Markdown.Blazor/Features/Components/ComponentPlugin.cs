using MarkdownBlazor.Binding;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Components;

/// <summary>Hands directives to registered components, and a component's direct children to the fragments that they name.</summary>
internal sealed class ComponentPlugin() : MarkdownPlugin("components", PluginStage.Normalize, PluginScope.Node)
{
    private static readonly ConstructSet Calls = ConstructSet.Of(Construct.Directive, Construct.Component);

    /// <summary>A component that is all of its paragraph stands alone on its lines, and may render as a block.</summary>
    public static Nodes Unwrap(ElementNode paragraph) =>
        paragraph is
        {
            Construct: Construct.Paragraph,
            Attributes.IsEmpty: true,
            Children: [ComponentNode { Form: CallForm.Tag or CallForm.Shortcode } call],
        }
            ? [call, new TextNode("\n")]
            : [paragraph];

    internal override ConstructSet? Subjects => Calls;

    public override Nodes Transform(Nodes nodes, PluginContext context) =>
        nodes.Hold(Calls) ? Resolve(nodes, null, context.Processor.Components) : nodes;

    /// <summary>From the outside in, because a fragment's name only means something under its component.</summary>
    private static Nodes Resolve(Nodes nodes, Registration? owner, ComponentMap components)
    {
        var result = new NodeListEditor(nodes);
        foreach (var node in nodes)
        {
            if (node is not ParentNode parent || (owner is null && !parent.Holds.Overlaps(Calls)))
            {
                result.Add(node);
                continue;
            }

            if (parent is not (ElementNode { Construct: not Construct.RawHtml } or SlotNode)
                && owner?.FindFragment(parent.Name) is { } parameter)
            {
                parent = new FragmentNode(parameter.Name)
                {
                    Span = parent.Span,
                    Children = parent.Children,
                    IsUnfinished = parent.IsUnfinished,
                };
            }
            else if (parent is DirectiveNode directive && components.FindCall(directive.Name) is { } registration)
                parent = ComponentNode.From(registration.Name, directive.Form, directive);

            // What a condition holds becomes a direct child when it is bound.
            var inner = parent switch { ComponentNode call => components.Resolve(call), DataNode => owner, _ => null };
            parent = parent.WithChildren(Resolve(parent.Children, inner, components));
            if (parent is ElementNode element) result.AddRange(Unwrap(element));
            else result.Add(parent);
        }
        return result.ToNodes();
    }
}
