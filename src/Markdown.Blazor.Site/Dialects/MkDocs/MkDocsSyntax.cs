using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Dialects.Templates;

namespace MarkdownBlazor.Site.Dialects.MkDocs;

/// <summary>Python-Markdown's extensions and those of PyMdown, as Material for MkDocs sets them up.</summary>
internal sealed partial class MkDocsSyntax(Func<string, string?>? resolve) : SyntaxPlugin("mkdocs")
{
    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.AddBlock("!?", IndentedBlocks.OpenAdmonition);
        syntax.AddBlock("=", IndentedBlocks.OpenTab);
        syntax.AddBlock("/", SlashBlocks.Open);
        syntax.AddBlock("-", Snippets.Open);
        syntax.AddBlock(":", Autorefs.OpenApi);
        syntax.AddInline('[', Autorefs.Read);
        syntax.AddInline('+', Symbols.ReadKeys);
        syntax.AddInline(':', Symbols.ReadIcon);
        syntax.AddDefinitionLists();
        syntax.AddAbbreviations();
        syntax.AddContents("[TOC]");
        syntax.AddTemplateTags();
        syntax.AddMustaches();
        syntax.AddBlock("{", OpenAttributeLine);
        syntax.KeepWithPrevious("{");
        syntax.ReadMarkdownInHtml((name, line) => HtmlBoxes.Contains(name) && line.Text.Read(MarkdownAttribute()) is not null);
        syntax.HoldBackLines("!!!", "???", "===", "///", "--8<", "*[");
    }

    protected override Nodes Translate(Nodes nodes, PluginContext context)
    {
        nodes = Expression.Resolve(TagNodes.Translate(nodes), context);
        nodes = nodes.Rewrite<ElementNode>(Construct.RawHtml, element => [WithoutMarkdownAttribute(element)]);
        nodes = Fences.Splice(Fences.RewriteInfo(nodes, MkDocsCode.TranslateInfo), context, Snippets.Sign, Snippets.ReadLine);
        nodes = nodes.Rewrite<ElementNode>(Construct.InlineCode, code => [MkDocsCode.WithoutShebang(code)]);
        nodes = HeadingAnchors.Apply(DefinitionLists.Join(nodes), context, Autorefs.Slug);
        return References.Resolve(nodes, context, resolve, target => Make.Code(target.Path));
    }

    private static Leaf? OpenAttributeLine(SyntaxLine line)
    {
        if (line.Read(AttributeLine()) is not { } match) return null;

        var attributes = AttributeList.Read(match.Text("list"));
        return attributes.Any(attribute => attribute.IsUnreadable) ? null : Annotation.Under(attributes);
    }

    private static ElementNode WithoutMarkdownAttribute(ElementNode element) => element.GetAttribute("markdown") is null
        ? element
        : element with { Attributes = element.Attributes.RemoveAll(attribute => attribute.Name == "markdown") };

    [GeneratedRegex(@"^\{\s*(?<list>(?:[.#][A-Za-z]|[\w-]+=)[^{}]*)\}$")]
    private static partial Regex AttributeLine();

    [GeneratedRegex(@"^<\w+(?:\s[^<>]*?)?\smarkdown(?:=[""']?(?:1|block|span)\b|[\s>])")]
    private static partial Regex MarkdownAttribute();
}
