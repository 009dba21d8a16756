using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Dialects.Templates;
using MarkdownBlazor.Site.Includes;
using MarkdownBlazor.Site.Tabs;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.VitePress;

/// <summary>What VitePress adds to Markdown. Vue's components are calls, and its scripts are left out.</summary>
internal sealed partial class VitePressSyntax() : SyntaxPlugin("vitepress")
{
    private const string CodeGroup = "code-group", Raw = "raw", NoTemplate = "v-pre";

    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.ClaimDirective(CodeGroup, CallForm.Container);
        syntax.ClaimDirective(Raw, CallForm.Container);
        syntax.ClaimDirective(NoTemplate, CallForm.Container);
        syntax.ClaimTags(ForeignCalls.IsComponentName);
        syntax.AddBlock("<", line => VitePressIncludes.Open(line) ?? OpenScript(line));
        syntax.AddInline('<', VitePressIncludes.ReadInline);
        syntax.AddContents("[[toc]]");
        syntax.AddMustaches();
        syntax.HoldBackLines("<<<", "[[");
    }

    protected override Nodes Translate(Nodes nodes, PluginContext context)
    {
        nodes = Fences.RewriteInfo(nodes, VitePressCode.TranslateInfo);
        nodes = Fences.Splice(nodes, context, "@include", VitePressIncludes.ReadComment);
        nodes = nodes.Rewrite<ElementNode>(Construct.RawHtml, element => [WithoutTemplate(element)]);
        nodes = nodes.Rewrite<DirectiveNode>(Construct.Directive, directive => TranslateContainer(directive, context));
        nodes = HeadingAnchors.Apply(Mustache.InAddresses(nodes), context, Slug);
        return ForeignCalls.Translate(Expression.Resolve(nodes, context), context);
    }

    /// <summary>Punctuation separates words, and an id does not start with a digit.</summary>
    private static string Slug(string words)
    {
        var id = HeadingAnchors.Join(words, c => char.IsAscii(c) ? !char.IsAsciiLetterOrDigit(c) : c is '“' or '”' or '‘' or '’');
        return id is [>= '0' and <= '9', ..] ? '_' + id : id;
    }

    /// <summary>A page's own script and style are parts of a Vue component, and must not reach the browser at any level of trust.</summary>
    private static Leaf? OpenScript(SyntaxLine line)
    {
        if (line.ContainerWidth > 0 || line.Text.Read(ScriptStart())?.Text("name") is not { } name) return null;

        var message = $"The page's <{name}> belongs to Vue, and is left out.";
        return Leaf.Hidden(line.Text, $"</{name}>", builder => builder.Report(builder.Span, DialectCodes.NotRun, message));
    }

    private static ElementNode WithoutTemplate(ElementNode element) => element.GetAttribute(NoTemplate) is null ? element : element with
    {
        Attributes = element.Attributes.RemoveAll(attribute => attribute.Name == NoTemplate),
        Children = Expression.ShowAsTyped(element.Children),
    };

    private static Nodes TranslateContainer(DirectiveNode directive, PluginContext context)
    {
        if (directive.Form != CallForm.Container || directive.IsGuard) return [directive];

        return directive switch
        {
            { Name: Raw } => directive.Children,
            { Name: NoTemplate } => Expression.ShowAsTyped(directive.Children),
            { Name: CodeGroup } when context.NeedWhole(directive) =>
                [directive with { Name = "tabs", Children = [.. directive.Children.Select(ToTab)] }],
            { Children: [ElementNode { Construct: Construct.Label, Children: [TextNode { Value: "{no-title}" }] }, ..] } =>
                [directive with { Children = directive.Children[1..] }],
            _ => [directive],
        };
    }

    /// <summary>A block's title moves to its tab.</summary>
    private static MarkdownNode ToTab(MarkdownNode node)
    {
        var request = (node as ElementNode)?.Info as IncludeRequest;
        if (node is not ElementNode block || (request?.Code ?? block.Info) is not CodeInfo info) return node;

        var title = Title().Match(info.Meta);
        var rest = info with { Meta = info.Meta.Remove(title.Index, title.Length).Trim() };
        var label = title.Text("title") ?? (request is null ? info.Language ?? "txt" : SitePath.NameOf(request.Source));
        NodeInfo untitled = request is null ? rest : request with { Code = rest };
        return TabSet.TabDirective([new TextNode(label)], [block with { Info = untitled }], block.Span);
    }

    [GeneratedRegex(@"^<(?<name>script|style)(?:[\s>]|$)")]
    private static partial Regex ScriptStart();

    [GeneratedRegex(@"\[(?<title>.+)\]")]
    private static partial Regex Title();
}
