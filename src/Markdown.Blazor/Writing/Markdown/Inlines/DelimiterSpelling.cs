using MarkdownBlazor.Parsing.Inlines;

namespace MarkdownBlazor.Writing.Markdown.Inlines;

/// <summary>A plugin's paired marker needs no spelling of its own, since its rule says which element it makes.</summary>
internal static class DelimiterSpelling
{
    public static NodeSpelling? Of(ElementNode element, InlineRules rules)
    {
        foreach (var rule in rules.Delimiters)
        {
            if (!IsCopy(element, rule.Element) || IsWrittenByConstruct(rule.Element) || element.Children.IsEmpty) continue;

            var marker = new string(rule.Character, rule.Length);
            return NodeSpelling.Inline(marker, element.Children, marker) with { Implies = [.. rule.Element.Attributes.SelectMany(Names)] };
        }
        return null;
    }

    private static bool IsWrittenByConstruct(ElementNode model) =>
        model.Construct != Construct.None && AuthoredHead.ConstructOf(model) == model.Construct;

    /// <summary>An info settles it, whatever the policy has made of the attributes.</summary>
    private static bool IsCopy(ElementNode element, ElementNode model) =>
        element.Name == model.Name
        && element.Construct == model.Construct
        && Equals(element.Info, model.Info)
        && (model.Info is not null || model.Attributes.All(attribute => Has(element, attribute)));

    private static bool Has(ElementNode element, NodeAttribute attribute) => attribute.Is("class")
        ? !Names(attribute).Except(element.Attributes.SelectMany(Names)).Any()
        : element.GetAttribute(attribute.Name) == attribute.Value;

    private static IEnumerable<string> Names(NodeAttribute attribute) =>
        attribute.Is("class") ? attribute.Value.Split(' ').Select(name => '.' + name) : [attribute.Name];
}
