using MarkdownBlazor.Binding;
using MarkdownBlazor.Security;

namespace MarkdownBlazor.Writing.Markdown;

/// <summary>A node's construct and attributes as its author wrote them. An element made in code gets its tag's construct.</summary>
internal static class AuthoredHead
{
    private static readonly Dictionary<string, Construct> Constructs = new Dictionary<string, Construct>
    {
        ["p"] = Construct.Paragraph,
        ["hr"] = Construct.ThematicBreak,
        ["blockquote"] = Construct.BlockQuote,
        ["ul"] = Construct.List,
        ["ol"] = Construct.List,
        ["li"] = Construct.ListItem,
        ["pre"] = Construct.CodeBlock,
        ["table"] = Construct.Table,
        ["figure"] = Construct.Figure,
        ["em"] = Construct.Emphasis,
        ["strong"] = Construct.Strong,
        ["del"] = Construct.Delete,
        ["mark"] = Construct.Mark,
        ["sub"] = Construct.Subscript,
        ["sup"] = Construct.Superscript,
        ["code"] = Construct.InlineCode,
        ["a"] = Construct.Link,
        ["img"] = Construct.Image,
        ["br"] = Construct.LineBreak,
    };

    /// <summary>Where a construct stands for one tag, the tag decides: a plugin may have renamed the element.</summary>
    public static Construct ConstructOf(ElementNode element)
    {
        var own = element.Tag.HeadingLevel > 0 ? Construct.Heading : Constructs.GetValueOrDefault(element.Name);
        return element.Construct switch
        {
            Construct.Reference or Construct.Autolink when own == Construct.Link => element.Construct,
            Construct.RawHtml or Construct.Directive or Construct.Admonition or Construct.Label or Construct.Math or Construct.InlineMath
                or Construct.FootnoteCall or Construct.Footnotes or Construct.Task => element.Construct,
            _ => own,
        };
    }

    public static ImmutableArray<NodeAttribute> AttributesOf(ParentNode node, WritingRules rules) => node.Attributes.IsEmpty ? [] :
    [
        .. from attribute in node.Attributes
           let value = AuthoredValue(node, attribute, rules)
           where value is not null
           select new NodeAttribute(attribute.Name, value) { IsParameter = attribute.IsParameter },
    ];

    private static string? AuthoredValue(ParentNode node, NodeAttribute attribute, WritingRules rules)
    {
        // A fence's language is trusted, but it is the author's.
        if (attribute.Is("class"))
        {
            return Without(attribute.Value, name =>
                name.StartsWith("md-", StringComparison.Ordinal)
                || (attribute.IsTrusted && !name.StartsWith(CodeInfo.ClassPrefix, StringComparison.Ordinal)));
        }
        if (attribute.IsTrusted) return null;
        if (attribute.Is("rel") && node.GetAttribute("target") is not null) return attribute.Value == "noopener" ? null : attribute.Value;
        if (!rules.Processor.Policy.IsStrict) return attribute.Value;

        const string Prefix = SecurityPolicy.StrictIdPrefix;
        return DomNames.HoldsIds(node.Name, attribute.Name)
            ? string.Join(
                ' ',
                attribute.Value.Split(' ').Select(id => id.StartsWith(Prefix, StringComparison.Ordinal) ? id[Prefix.Length..] : id))
            : attribute.Value.StartsWith('#' + Prefix, StringComparison.Ordinal)
                && attribute.Value.Length > Prefix.Length + 1
                && ParameterSchema.AddressKindOf(attribute.Name, typeof(string)) == UrlKind.Link
                ? attribute.Value.Remove(1, Prefix.Length)
            : attribute.Value;
    }

    /// <summary>A list of classes without some of them, or null if none is left.</summary>
    public static string? Without(string classes, Func<string, bool> isDropped) =>
        string.Join(' ', classes.Split(' ', StringSplitOptions.RemoveEmptyEntries).Where(name => !isDropped(name))) is { Length: > 0 } kept
            ? kept
            : null;
}
