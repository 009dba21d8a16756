using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Dialects.Templates;
using MarkdownBlazor.Site.Includes;

namespace MarkdownBlazor.Site.Dialects.Mdx;

/// <summary>MDX as Docusaurus and Starlight use it. Tags hold Markdown, and JavaScript is left out.</summary>
internal sealed class MdxSyntax() : SyntaxPlugin("mdx")
{
    private const string LiveFence = "mdx-code-block";

    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.RemoveIndentedCode();
        syntax.ClaimTags(ForeignCalls.IsComponentName);
        syntax.ReadMarkdownInHtml((name, _) => HtmlBoxes.Contains(name));
        syntax.AddBlock("ie", Modules.Open);
        syntax.AddBlock("<", Modules.OpenUse);
        syntax.AddInline('<', Modules.ReadUse);
        syntax.AddBlock("{", JsxExpressions.Open);
        syntax.AddInline('{', JsxExpressions.Read);
        syntax.AddBlock("`", OpenLiveFence);
        syntax.HoldBackLines("import ", "export ");
    }

    protected override Nodes Translate(Nodes nodes, PluginContext context)
    {
        nodes = nodes.Rewrite<ElementNode>(Construct.RawHtml, element => [WithClass(element)]);
        nodes = HeadingAnchors.Apply(nodes, context, Section.Slug);
        return ForeignCalls.Translate(Expression.Resolve(nodes, context), context);
    }

    /// <summary>Docusaurus reads this fence's content as part of the page.</summary>
    private static Box? OpenLiveFence(SyntaxLine line)
    {
        var text = line.Text.TrimEnd();
        if (!text.StartsWith("```") || !text.TrimStart('`').SequenceEqual(LiveFence)) return null;

        var fence = text[..^LiveFence.Length].ToString();
        var node = new ElementNode("Fragment") { Construct = Construct.RawHtml };
        return new(node, next => next.Text.TrimEnd().SequenceEqual(fence) ? LineRole.End : LineRole.Inside) { IsFenced = true };
    }

    private static ElementNode WithClass(ElementNode element) => element.GetAttribute("className") is null
        ? element
        : element with { Attributes = [.. element.Attributes.Select(given => given.Name == "className" ? given with { Name = "class" } : given)] };
}
