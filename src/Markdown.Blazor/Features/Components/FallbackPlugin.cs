using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Components;

/// <summary>Hands the tags and directives that nothing has claimed to the registered fallback.</summary>
internal sealed class FallbackPlugin() : MarkdownPlugin("fallback", PluginStage.Normalize, PluginScope.Node)
{
    private static readonly ConstructSet Unclaimed = ConstructSet.Of(Construct.Directive, Construct.RawHtml);

    public override Nodes Transform(Nodes nodes, PluginContext context) =>
        context.Processor.Components.FallbackCall is null ? nodes : Claim(nodes);

    /// <summary>The names inside a drawing or a formula are not HTML's, but neither are they unknown.</summary>
    private static Nodes Claim(Nodes nodes)
    {
        var result = new NodeListEditor(nodes);
        foreach (var node in nodes)
        {
            var inner = node is ParentNode { Name: not ("svg" or "math") } parent && parent.Holds.Overlaps(Unclaimed)
                ? parent.WithChildren(Claim(parent.Children))
                : node;
            result.AddRange(inner switch
            {
                DirectiveNode directive => [ComponentNode.From(directive.Name, directive.Form, directive)],
                ElementNode { Construct: Construct.RawHtml } tag when !tag.Tag.Has(TagTraits.Html) =>
                    [ComponentNode.From(tag.Name, CallForm.Tag, tag)],
                ElementNode element => ComponentPlugin.Unwrap(element),
                _ => [inner],
            });
        }
        return result.ToNodes();
    }
}
