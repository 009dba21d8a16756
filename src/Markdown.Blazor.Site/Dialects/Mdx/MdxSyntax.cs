using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Dialects.Templates;
using MarkdownBlazor.Site.Includes;

namespace MarkdownBlazor.Site.Dialects.Mdx;

/// <summary>MDX as Docusaurus and Starlight use it. Tags hold Markdown, and JavaScript is left out.</summary>
internal sealed partial class MdxSyntax() : SyntaxPlugin("mdx")
{
    private const string LiveFence = "mdx-code-block";

    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.RemoveIndentedCode();
        syntax.ClaimTags(ForeignCalls.IsComponentName);
        syntax.ReadMarkdownInHtml((name, _) => HtmlBoxes.Contains(name));
        syntax.AddBlock("ie", Modules.Open);
        syntax.AddBlock("<", Modules.OpenUse);
        syntax.AddBlock("<", line => line.Text.TrimEnd() is "<>" or "</>" ? Leaf.Blank() : null);
        syntax.AddInline('<', Modules.ReadUse);
        syntax.AddBlock("{", JsxExpressions.Open);
        syntax.AddInline('{', JsxExpressions.Read);
        syntax.AddBlock("`", OpenLiveFence);
        syntax.HoldBackLines("import ", "export ");
    }

    protected override Nodes Translate(Nodes nodes, PluginContext context)
    {
        nodes = nodes.Rewrite<ElementNode>(Construct.RawHtml, element => [WithRequiredSource(WithClass(element), context)]);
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

    /// <summary>The parser has dropped <c>src={require('a.png').default}</c> as code, but it only names a file.</summary>
    private static ElementNode WithRequiredSource(ElementNode element, PluginContext context)
    {
        if (element.Name is not ("img" or "Image") || element.Attributes.Find("src") is not null) return element;

        var path = context.GetSource(element.Span).AsSpan().Read(RequiredSource())?.Text("path");
        return path is null ? element : element.WithAttribute("src", path);
    }

    private static ElementNode WithClass(ElementNode element) =>
        element.GetAttribute("className") is null ? element : element with { Attributes = [.. element.Attributes.Select(AsHtml)] };

    private static NodeAttribute AsHtml(NodeAttribute given) => given.Name == "className" ? given with { Name = "class" } : given;

    [GeneratedRegex(@"\b(?:src|img)=\{\s*(?:require|useBaseUrl)\(\s*['""](?<path>[^'""]+)['""]\s*\)")]
    private static partial Regex RequiredSource();
}
