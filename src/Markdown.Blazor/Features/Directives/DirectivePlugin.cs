using MarkdownBlazor.Parsing.Directives;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Directives;

/// <summary>
/// Switches on the syntax of remark-directive. Other plugins claim the nodes; this one makes HTML of the rest, if asked to.
/// </summary>
internal sealed class DirectivePlugin(DirectiveOptions options) : MarkdownPlugin("directives", PluginStage.Normalize, PluginScope.Node)
{
    public override void Configure(MarkdownSyntax syntax) => DirectiveRules.InstallAll(syntax, handlesHtmlNames: options.AsHtml);

    internal override ConstructSet? Subjects => Construct.Directive;

    public override Nodes Transform(Nodes nodes, PluginContext context) => options.AsHtml ? AsHtml(nodes, context) : nodes;

    private static Nodes AsHtml(Nodes nodes, PluginContext context) => nodes.Rewrite<DirectiveNode>(Construct.Directive, directive =>
    {
        if (!DirectiveHead.IsElement(directive.Name, context.Processor)) return [directive];

        return [new ElementNode(HtmlTag.Named(directive.Name.ToLowerInvariant()), Construct.Directive, directive.Span)
        {
            Attributes = directive.Attributes,
            Children = directive.Children,
            IsUnfinished = directive.IsUnfinished,
        }];
    });
}
