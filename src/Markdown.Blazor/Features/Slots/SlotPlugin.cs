using MarkdownBlazor.Security;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.Slots;

/// <summary>
/// <c>&lt;slot name="x"&gt;</c> as a place that the view fills. Values come at render time, so changing one parses nothing.
/// </summary>
internal sealed class SlotPlugin(SlotOptions options) : MarkdownPlugin("slots", PluginStage.Normalize, PluginScope.Node)
{
    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.ClaimTag(options.TagName, "Slots:TagName");
        syntax.TextTags.Add(options.TagName);
        if (!Enum.IsDefined(options.Fallback))
            throw new ArgumentException($"Slots:Fallback is {options.Fallback}. Set it to Unwrap, Remove or Keep.");
        if (!DomNames.IsValidAttribute(options.NameAttribute) || options.NameAttribute.StartsWith("on", StringComparison.OrdinalIgnoreCase))
        {
            throw new ArgumentException(
                $"Slots:NameAttribute is '{options.NameAttribute}', which a document cannot write as an attribute. "
                + "Use a name such as 'name'.");
        }
    }

    internal override ConstructSet? Subjects => Construct.RawHtml;

    public override Nodes Transform(Nodes nodes, PluginContext context) => nodes.Hold(Construct.RawHtml) ? Resolve(nodes, context) : nodes;

    internal override void ConfigureWriting(WritingRules rules) =>
        rules.TagHeads.Add(node =>
            node is SlotNode ? new ElementNode(options.TagName) { Attributes = [new(options.NameAttribute, node.Name)] } : null);

    private Nodes Resolve(Nodes nodes, PluginContext context) => nodes.Rewrite<ElementNode>(Construct.RawHtml, tag =>
    {
        if (!tag.Name.Equals(options.TagName, StringComparison.OrdinalIgnoreCase)) return [tag];
        if (tag.GetAttribute(options.NameAttribute) is { Length: > 0 } name)
            return [new SlotNode(name) { Span = tag.Span, Children = tag.Children, IsUnfinished = tag.IsUnfinished }];
        context.Report(
            tag.Span,
            DiagnosticCodes.UnnamedSlot,
            $"<{tag.Name}> needs a {options.NameAttribute} attribute. Its content is shown without it.");
        return tag.Children;
    });
}
