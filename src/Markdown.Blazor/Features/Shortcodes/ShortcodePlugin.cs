using MarkdownBlazor.Binding;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.Shortcodes;

/// <summary><c>&lt;CustomComponent name="x" /&gt;</c> as a call of <c>x</c>.</summary>
internal sealed class ShortcodePlugin(ShortcodeOptions options) : MarkdownPlugin("shortcodes", PluginStage.Normalize, PluginScope.Node)
{
    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.ClaimTag(options.MatchName, "CustomComponent:MatchName");
        syntax.ClaimTag(options.TagName, "CustomComponent:TagName");
    }

    internal override ConstructSet? Subjects => Construct.RawHtml;

    public override Nodes Transform(Nodes nodes, PluginContext context) => nodes.Hold(Construct.RawHtml) ? Resolve(nodes, context) : nodes;

    public override NodeSpelling? Spell(ParentNode node, SpellingContext context) => ShortcodeWriting.SpellUnknown(node);

    public override void ConfigureStorage(MarkdownStorage storage) => ShortcodeWriting.Configure(storage, options);

    internal override void ConfigureWriting(WritingRules rules) => rules.TagHeads.Add(node => ShortcodeWriting.TagHead(node, options));

    private Nodes Resolve(Nodes nodes, PluginContext context) => nodes.Rewrite<ElementNode>(Construct.RawHtml, tag =>
    {
        if (!tag.Name.Equals(options.MatchName, StringComparison.OrdinalIgnoreCase)
            && !tag.Name.Equals(options.TagName, StringComparison.OrdinalIgnoreCase))
        {
            return [tag];
        }

        // Only the first name is the shortcode's own, so that a component can have a parameter called Name too.
        var own = tag.Attributes.FirstOrDefault(attribute => attribute.Is("name"));
        var (name, components) = (own.Value ?? "", context.Processor.Components);
        if ((components.FindCall(name)?.Name ?? (components.FallbackCall is null || !ComponentName.IsValid(name) ? null : name))
            is { } registered)
        {
            return [ComponentNode.From(registered, CallForm.Shortcode, tag with { Attributes = tag.Attributes.Remove(own) })];
        }

        context.Report(tag.Span, DiagnosticCodes.UnknownShortcode,
            name.Length == 0
                ? $"<{tag.Name}> needs a name attribute."
                : $"No component is registered as {Notice.Quote(name)}.{context.SuggestComponent(name)}");

        // Only a hyphen makes a name inert in a browser.
        var inert = HtmlTag.Named(options.TagName.Contains('-') ? options.TagName.ToLowerInvariant() : "span");
        return
        [
            new ElementNode(inert, Construct.RawHtml, tag.Span)
            {
                IsTrusted = true,
                Attributes = [NodeAttribute.Trusted("data-unknown-component", name)],
            },
            .. tag.Children,
        ];
    });
}
