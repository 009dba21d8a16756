using System.Collections.Immutable;

namespace MarkdownBlazor.Tests.Samples.Guide;

// begin-snippet: plugins-ticket
internal sealed class TicketLinks(string tracker) : MarkdownPlugin("tickets", PluginStage.Normalize, PluginScope.Element)
{
    public override ImmutableArray<MarkdownNode> Transform(ImmutableArray<MarkdownNode> nodes, PluginContext context) =>
        nodes.Rewrite<DirectiveNode>(directive =>
        {
            if (directive.Name != "ticket") return [directive];
            var number = directive.Children.GetText();
            if (number.Length > 0 && number.All(char.IsAsciiDigit))
                return [new ElementNode("a", new TextNode($"#{number}")).WithAttribute("href", tracker + number)];

            context.Report(directive.Span, "APP001", "A ticket needs a number.");
            return directive.Children;
        });
}
// end-snippet
