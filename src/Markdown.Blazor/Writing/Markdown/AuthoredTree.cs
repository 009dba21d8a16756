using System.Collections.Frozen;
using MarkdownBlazor.Binding;
using MarkdownBlazor.Security;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Writing.Markdown;

/// <summary>Takes out of a tree what the library added, and gives elements made in code the construct of their tag.</summary>
internal static class AuthoredTree
{
    private static readonly FrozenDictionary<string, Construct> Constructs = new Dictionary<string, Construct>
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
    }.ToFrozenDictionary();

    public static Nodes Of(Nodes nodes, Dialect dialect) => nodes.Rewrite<ParentNode>(node => node switch
    {
        ElementNode { Construct: Construct.Decoration or Construct.FootnoteBacklink } => [],
        ElementNode { Construct: Construct.Wrapper } => node.Children,
        ElementNode { Construct: Construct.Encrypted } => [node],
        ElementNode { Name: "a" } link when LinkSyntax.IsEncryptionMarker(link) => node.Children,
        ElementNode { IsTrusted: true } when node.GetAttribute("data-unknown-component") is { } name =>
            [new ComponentNode(name, CallForm.Shortcode) { Span = node.Span }],
        ElementNode element => [Authored(element, dialect)],
        _ => [node with { Attributes = AttributesOf(node, dialect) }],
    });

    private static ElementNode Authored(ElementNode element, Dialect dialect)
    {
        var level = element.Tag.HeadingLevel;
        return element with
        {
            Name = level > 0 ? HtmlTag.Heading(level - dialect.HeadingOffset).Name : element.Name,
            Construct = ConstructOf(element),
            Attributes = AttributesOf(element, dialect),

            // The class that tells the two apart is the library's, and goes with the others.
            Info = element.Construct == Construct.InlineMath
                && element.GetAttribute("class")?.Contains("md-math-display", StringComparison.Ordinal) == true
                ? DisplayMath.Instance
                : element.Info,
        };
    }

    /// <summary>Where a construct stands for one tag, the tag decides: a plugin may have renamed the element.</summary>
    private static Construct ConstructOf(ElementNode element)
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

    private static ImmutableArray<NodeAttribute> AttributesOf(ParentNode node, Dialect dialect) => node.Attributes.IsEmpty ? [] :
    [
        .. from attribute in node.Attributes
           let value = AuthoredValue(node, attribute, dialect)
           where value is not null
           select new NodeAttribute(attribute.Name, value) { IsParameter = attribute.IsParameter },
    ];

    private static string? AuthoredValue(ParentNode node, NodeAttribute attribute, Dialect dialect)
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
        if (!dialect.Processor.Policy.IsStrict) return attribute.Value;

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

    /// <summary>Marks a formula in running text that is set as a display.</summary>
    public sealed record DisplayMath : NodeInfo
    {
        public static DisplayMath Instance { get; } = new();
    }
}
