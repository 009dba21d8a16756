using MarkdownBlazor.Tree;

namespace MarkdownBlazor;

/// <summary>An HTML element, from Markdown and raw HTML alike.</summary>
public sealed record ElementNode : ParentNode
{
    private readonly HtmlTag _tag;

    /// <summary>Creates an element.</summary>
    /// <param name="name">The tag name, in lower case for HTML.</param>
    /// <param name="children">The element's content.</param>
    public ElementNode(string name, params Nodes children)
        : this(HtmlTag.Named(name))
    {
        Children = children;
    }

    internal ElementNode(HtmlTag tag) => _tag = tag;

    internal ElementNode(HtmlTag tag, Construct construct, SourceSpan span) => (_tag, Construct, Span) = (tag, construct, span);

    /// <inheritdoc />
    public override string Name { get => _tag.Name; init => _tag = HtmlTag.Named(value); }

    /// <summary>What the source says about the element beyond its attributes, such as a <see cref="CodeInfo"/>.</summary>
    public NodeInfo? Info { get; init; }

    /// <summary>Whether the app vouches for the tag name, so that the policy keeps it. Attributes and children are still checked.</summary>
    public bool IsTrusted { get; init; }

    internal HtmlTag Tag => _tag;

    // Each plugin asks each block, and here it takes no second virtual call.
    internal override ConstructSet Holds => HoldsBesidesOwn | OwnConstructs;

    internal override ConstructSet OwnConstructs => _tag.Constructs | Construct;
}
