using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Admonitions;

/// <summary>Builds the node for an admonition, however it was written.</summary>
internal static class Admonition
{
    /// <param name="type">The type, after aliases.</param>
    /// <param name="written">The directive or quote, with the title as its first child if it has one.</param>
    /// <param name="context">The run.</param>
    /// <param name="fold">The sign after an alert's marker.</param>
    public static ParentNode Create(string type, ParentNode written, PluginContext context, char? fold = null)
    {
        var isPlainFold = type == "details";
        if (!isPlainFold && context.Processor.Components.FindCall(type) is { } registration)
            return ComponentNode.From(registration.Name, CallForm.Container, written);

        var label = written.Children is [ElementNode { Construct: Construct.Label } first, ..] ? first : null;
        var given = label is null ? written.GetAttribute("title") : NodeText.OfHeading(label);
        var content = label is null ? written.Children : written.Children[1..];
        var folds = isPlainFold || fold is not null;
        var title = new ElementNode(folds ? HtmlTag.Named("summary") : HtmlTag.P, Construct.Label, label?.Span ?? default)
        {
            Attributes = folds ? [] : [NodeAttribute.Trusted("class", "md-admonition-title")],
            Children = label?.Children ?? [new TextNode(given ?? context.Options.Labels[char.ToUpperInvariant(type[0]) + type[1..]])],
        };

        var classes = isPlainFold ? "md-admonition" : $"{type} md-admonition";
        ImmutableArray<NodeAttribute> attributes = [NodeAttribute.Trusted("class", classes)];
        if (given is not null && !folds) attributes = attributes.Add(new("title", given));
        if (fold == '+') attributes = attributes.Add(new("open", ""));
        return new ElementNode(folds ? HtmlTag.Named("details") : HtmlTag.Div, Construct.Admonition, written.Span)
        {
            Info = new AdmonitionInfo(type, given is not null),
            Attributes = attributes.Merge(
                folds && label is null ? written.Attributes.RemoveAll(attribute => attribute.Is("title")) : written.Attributes),
            Children = content.Insert(0, title),
            IsUnfinished = written.IsUnfinished,
        };
    }
}
