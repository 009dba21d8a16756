using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Admonitions;

/// <summary>Builds the node for an admonition, however it was written.</summary>
internal static class Admonition
{
    public static ParentNode Create(string type, ParentNode written, PluginContext context)
    {
        if (type != "details" && context.Processor.Components.FindCall(type) is { } registration)
            return ComponentNode.From(registration.Name, CallForm.Container, written);

        var label = written.Children is [ElementNode { Construct: Construct.Label } first, ..] ? first : null;
        var given = label is null ? written.GetAttribute("title") : NodeText.OfHeading(label);
        var (isDetails, content) = (type == "details", label is null ? written.Children : written.Children[1..]);
        var title = new ElementNode(isDetails ? HtmlTag.Named("summary") : HtmlTag.P, Construct.Label, label?.Span ?? default)
        {
            Attributes = isDetails ? [] : [NodeAttribute.Trusted("class", "md-admonition-title")],
            Children = label?.Children ?? [new TextNode(given ?? context.Options.Labels[char.ToUpperInvariant(type[0]) + type[1..]])],
        };

        ImmutableArray<NodeAttribute> attributes = [NodeAttribute.Trusted("class", isDetails ? "md-admonition" : $"{type} md-admonition")];
        if (given is not null && !isDetails) attributes = attributes.Add(new("title", given));
        return new ElementNode(isDetails ? HtmlTag.Named("details") : HtmlTag.Div, Construct.Admonition, written.Span)
        {
            Info = new AdmonitionInfo(type, given is not null),
            Attributes = attributes.Merge(
                isDetails && label is null ? written.Attributes.RemoveAll(attribute => attribute.Is("title")) : written.Attributes),
            Children = content.Insert(0, title),
            IsUnfinished = written.IsUnfinished,
        };
    }
}
