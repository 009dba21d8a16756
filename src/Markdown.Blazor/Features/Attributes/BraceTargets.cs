using MarkdownBlazor.Security;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.Attributes;

/// <summary>Decides which elements take braces, and which names they take from them.</summary>
internal sealed class BraceTargets
{
    private static readonly Dictionary<Construct, string> Kinds = new()
    {
        [Construct.Link] = "link",
        [Construct.Reference] = "reference",
        [Construct.Autolink] = "autolink",
        [Construct.Image] = "image",
        [Construct.Heading] = "heading",
        [Construct.Emphasis] = "emphasis",
        [Construct.Strong] = "strong",
        [Construct.Delete] = "delete",
        [Construct.InlineCode] = "inlineCode",
        [Construct.CodeBlock] = "code",
        [Construct.FootnoteCall] = "footnote",
    };

    private static readonly HashSet<string> Global = AllowLists.Build(
        "accesskey autocapitalize autofocus class contenteditable dir draggable enterkeyhint hidden id inert inputmode itemid itemprop "
        + "itemref itemscope itemtype lang popover role spellcheck style tabindex title translate");

    private static readonly Dictionary<string, HashSet<string>> Specific = new()
    {
        ["a"] = AllowLists.Build("download href hreflang name ping referrerpolicy rel target type"),
        ["img"] = AllowLists.Build(
            "align alt border crossorigin decoding fetchpriority height hspace ismap loading referrerpolicy sizes src srcset usemap vspace "
            + "width"),
        ["del"] = AllowLists.Build("cite datetime"),
        ["blockquote"] = AllowLists.Build("cite"),
        ["ol"] = AllowLists.Build("reversed start type"),
        ["ul"] = AllowLists.Build("type"),
        ["li"] = AllowLists.Build("type value"),
        ["table"] = AllowLists.Build("align border cellpadding cellspacing summary width"),
        ["p"] = AllowLists.Build("align"),
        ["div"] = AllowLists.Build("align"),
        ["hr"] = AllowLists.Build("align width"),
    };

    private readonly AttributeOptions _options;

    public BraceTargets(AttributeOptions options)
    {
        _options = options;
        if (options.Elements.Concat(options.Extend.Keys.Where(kind => kind != "*"))
            .Except(Kinds.Values, StringComparer.OrdinalIgnoreCase)
            .FirstOrDefault() is { } unknown)
        {
            throw new ArgumentException(
                $"'{unknown}' under Attributes is no kind of element. The kinds are {string.Join(", ", Kinds.Values)}.");
        }
    }

    public static bool IsInline(Construct construct) =>
        construct is Construct.Mark or Construct.Subscript or Construct.Superscript or Construct.InlineMath
        || (Kinds.ContainsKey(construct) && construct is not (Construct.Heading or Construct.CodeBlock));

    public bool Takes(ParentNode node) =>
        _options.Elements.Count == 0
        || (Kinds.TryGetValue(node.Construct, out var kind) && _options.Elements.Contains(kind, StringComparer.OrdinalIgnoreCase));

    /// <summary>
    /// Adds the attributes that are in scope, and reports the others. Those of a code block go on its <c>code</c>, unless a component takes
    /// the whole block.
    /// </summary>
    public ParentNode Apply(ParentNode node, ImmutableArray<NodeAttribute> attributes, MarkdownProcessor processor, Action<Notice> report)
    {
        if (node is not ElementNode element) return node.WithAttributes(attributes);
        var (kind, registration) = (Kinds.GetValueOrDefault(element.Construct), processor.Components.FindOverride(element));
        var (own, parameters) = (ImmutableArray<NodeAttribute>.Empty, ImmutableArray<NodeAttribute>.Empty);
        foreach (var attribute in attributes)
        {
            var name = attribute.Name.ToLowerInvariant();
            var isListed = _options.Scope >= AttributeScope.Extended && (Lists(kind, name) || Lists("*", name));
            if (registration?.FindParameter(name) is not null || registration?.Options.IsAsset(name) == true)
                parameters = parameters.Add(attribute);
            else if (isListed
                || IsInScope(element, name)
                || (processor.Policy.AllowsHandlers && name.StartsWith("on", StringComparison.Ordinal)))
            {
                own = own.Add(attribute with { IsListed = isListed });
            }
            else
            {
                report(new(
                    DiagnosticCodes.AttributeOutOfScope,
                    DiagnosticSeverity.Warning,
                    node.Span,
                    $"The attribute {Notice.Quote(attribute.Name)} is outside Attributes:Scope for <{element.Name}>."));
            }
        }

        element = element.WithAttributes(parameters);
        return element is { Construct: Construct.CodeBlock, Children: [ElementNode code] } && registration is null or { Name: "pre" }
            ? element with { Children = [code.WithAttributes(own)] }
            : element.WithAttributes(own);
    }

    private bool Lists(string? kind, string name) =>
        kind is not null && _options.Extend.TryGetValue(kind, out var names) && names.Contains(name, StringComparer.OrdinalIgnoreCase);

    private bool IsInScope(ElementNode element, string name) =>
        _options.Scope == AttributeScope.Permissive
        || Global.Contains(name)
        || name.StartsWith("data-", StringComparison.Ordinal)
        || name.StartsWith("aria-", StringComparison.Ordinal)
        || (_options.Scope >= AttributeScope.Specific
            && Specific.GetValueOrDefault(element.Construct == Construct.FootnoteCall ? "a"
                : element.Tag.HeadingLevel > 0 ? "p"
                : element.Name)?.Contains(name) == true);
}
