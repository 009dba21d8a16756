using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Dialects.Templates;

namespace MarkdownBlazor.Site.Dialects.Markdoc;

/// <summary>Markdoc's tags, variables and annotations, and GitBook's blocks.</summary>
internal sealed partial class MarkdocSyntax() : SyntaxPlugin("markdoc")
{
    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.AddTemplateTags();

        // Markdoc leaves double braces alone, and GitBook's variables have these names.
        syntax.AddMustaches(code => code.Split('.') is ["book" or "page" or "site" or "space", _, ..]);
    }

    public override NodeSpelling? Spell(ParentNode node, SpellingContext context) => InlineConditions.Spell(node);

    protected override Nodes Translate(Nodes nodes, PluginContext context)
    {
        nodes = Fences.RewriteInfo(nodes, info => FenceAnnotation().Replace(info, " $1").TrimEnd());
        nodes = TagNodes.Translate(Mustache.InAddresses(nodes), context);
        nodes = nodes.Rewrite<ElementNode>(Construct.RawHtml, call => call.Name == "Table" ? ListTable.Read(call, context) : [call]);
        return ForeignCalls.Translate(nodes, context);
    }

    [GeneratedRegex(@"\{%([^%]*)%\}")]
    private static partial Regex FenceAnnotation();
}
