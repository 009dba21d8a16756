using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Directives;

/// <summary>The syntax of remark-directive. Other plugins claim the nodes; this one makes HTML of the rest, if asked to.</summary>
internal sealed class DirectivePlugin(DirectiveOptions options) : MarkdownPlugin("directives", PluginStage.Normalize, PluginScope.Element)
{
    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.Inlines.Add(':', TextDirective.Match);
        DirectiveParser.Install(syntax, onlyNamedContainers: false);
    }

    public override Nodes Transform(Nodes nodes, PluginContext context) => options.AsHtml ? AsHtml(nodes, context) : nodes;

    private static Nodes AsHtml(Nodes nodes, PluginContext context) => nodes.Rewrite<DirectiveNode>(Construct.Directive, directive =>
        [DirectiveHead.IsElement(directive.Name, context.Processor)
            ? new ElementNode(HtmlTag.Named(directive.Name.ToLowerInvariant()), Construct.Directive, directive.Span)
            {
                Attributes = directive.Attributes,
                Children = directive.Children,
                IsUnfinished = directive.IsUnfinished,
            }
            : directive]);
}
