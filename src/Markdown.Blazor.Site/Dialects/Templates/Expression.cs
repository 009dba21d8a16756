using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.Templates;

/// <summary>A piece of a template, until it is known not to stand where templates are off.</summary>
/// <param name="Typed">Its text.</param>
/// <param name="Path">The value that it names, or null if it is code.</param>
internal sealed record Expression(string Typed, string? Path) : NodeInfo
{
    public ElementNode ToNode() => new("span") { Construct = Construct.Directive, Info = this };

    public static Nodes ShowAsTyped(Nodes nodes) => nodes.Rewrite<ElementNode>(Construct.Directive, node =>
        [node.Info is Expression expression ? new TextNode(expression.Typed) { Span = node.Span } : node]);

    public static Nodes Resolve(Nodes nodes, PluginContext context) => nodes.Rewrite<ElementNode>(Construct.Directive, node =>
    {
        if (node.Info is not Expression expression) return [node];
        if (expression.Path is { } path) return [Variables.Placeholder(path, node.Span)];

        context.Report(node.Span, DialectCodes.NotRun, $"{Problem.Quote(expression.Typed)} is code, which is never run. It shows nothing.");
        return [];
    });
}
