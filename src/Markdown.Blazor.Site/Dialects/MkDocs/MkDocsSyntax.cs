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
        syntax.AddInline('^', Symbols.ReadInsertion);
        syntax.AddDefinitionLists();
        syntax.AddAbbreviations();
        syntax.AddContents("[TOC]");
        syntax.AddTemplateTags();
        syntax.AddMustaches();
        syntax.AddAttributeLines();
        syntax.ReadMarkdownInHtml((name, line) => HtmlBoxes.Contains(name) && line.Text.Read(MarkdownAttribute()) is not null);
        syntax.HoldBackLines("!!!", "???", "===", "///", "--8<", "*[");
    }

    public override NodeSpelling? Spell(ParentNode node, SpellingContext context) => InlineConditions.Spell(node);

    protected override Nodes Translate(Nodes nodes, PluginContext context)
    {
        nodes = TagNodes.Translate(Mustache.InAddresses(nodes), context);
        nodes = nodes.Rewrite<ElementNode>(Construct.RawHtml, element => [WithoutMarkdownAttribute(element)]);
        nodes = Fences.Splice(Fences.RewriteInfo(nodes, MkDocsCode.TranslateInfo), context, Snippets.Sign, Snippets.ReadLine);
        nodes = nodes.Rewrite<ElementNode>(Construct.InlineCode, code => [MkDocsCode.WithoutShebang(code)]);
        nodes = HeadingAnchors.Apply(DefinitionLists.Join(nodes), context, Autorefs.Slug);
        return References.Resolve(nodes, context, resolve, target => Make.Code(target.Path));
    }

    private static ElementNode WithoutMarkdownAttribute(ElementNode element) => element.GetAttribute("markdown") is null
        ? element
        : element with { Attributes = element.Attributes.RemoveAll(attribute => attribute.Name == "markdown") };

    [GeneratedRegex(@"^<\w+(?:\s[^<>]*?)?\smarkdown(?:=[""']?(?:1|block|span)\b|[\s>])")]
    private static partial Regex MarkdownAttribute();
}
