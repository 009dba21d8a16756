using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.Admonitions;

/// <summary><c>:::note</c> and its kin.</summary>
internal sealed class AdmonitionPlugin(AdmonitionOptions options)
    : MarkdownPlugin("admonitions", PluginStage.Normalize, PluginScope.Node)
{
    public override void Configure(MarkdownSyntax syntax)
    {
        if (options.Aliases.FirstOrDefault(alias => !string.IsNullOrEmpty(alias.Value) && options.TypeOf(alias.Key) is null)
            is { Key: { } name, Value: var type })
        {
            throw new ArgumentException(
                $"Admonitions:Aliases:{name} is '{type}'. Set it to one of {string.Join(", ", AdmonitionOptions.Types)}.");
        }
        foreach (var known in AdmonitionOptions.Types.Concat(options.Aliases.Keys))
        {
            if (options.TypeOf(known) is not null) syntax.ClaimDirective(known, CallForm.Container);
        }
    }

    internal override ConstructSet? Subjects => Construct.Directive;

    public override Nodes Transform(Nodes nodes, PluginContext context) =>
        nodes.Hold(Construct.Directive) ? Resolve(nodes, context) : nodes;

    public override void ConfigureStorage(MarkdownStorage storage) =>
        storage.TrustAttribute(static (element, attribute) =>
            element.Construct == Construct.Admonition && attribute.Name == "class" && AdmonitionOptions.Types.Contains(attribute.Value));

    internal override void ConfigureWriting(WritingRules rules) => rules.Containers.Add(AdmonitionWriting.AsContainer);

    private Nodes Resolve(Nodes nodes, PluginContext context) => nodes.Rewrite<DirectiveNode>(Construct.Directive, directive =>
        [directive.Form == CallForm.Container && options.TypeOf(directive.Name) is { } type
            ? Admonition.Create(type, directive, context)
            : directive]);
}
