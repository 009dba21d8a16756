using MarkdownBlazor.Tree;

namespace MarkdownBlazor;

/// <summary>A node with a name, attributes and children.</summary>
public abstract record ParentNode : MarkdownNode
{
    /// <summary>The first attribute of an element or a call whose other attributes wait for data.</summary>
    internal const string UnboundMark = "data-md-unbound";

    private Nodes _children = [];
    private ConstructSet _descendants;
    private int _descendantCount;
    private byte _construct;
    private readonly bool _hasId, _isUnbound;

    private protected ParentNode()
    {
    }

    /// <summary>The name of the element, directive, component, fragment or slot.</summary>
    public abstract string Name { get; init; }

    /// <summary>The Markdown construct that the node came from.</summary>
    public Construct Construct { get => (Construct)_construct; init => _construct = (byte)value; }

    /// <summary>The attributes in source order. Until the policy joins them there can be several <c>class</c> entries.</summary>
    public ImmutableArray<NodeAttribute> Attributes
    {
        get;
        init
        {
            field = value.IsDefault ? [] : value;
            _hasId = false;
            _isUnbound = field is [{ Name: UnboundMark }, ..];
            foreach (var attribute in field) _hasId |= attribute is { Name: "id", IsTrusted: false };
        }
    } = [];

    /// <summary>The children in document order.</summary>
    public Nodes Children { get => _children; init => Adopt(value); }

    /// <summary>Whether the text is streaming and the node's end has not arrived yet.</summary>
    public bool IsUnfinished { get; init; }

    /// <summary>
    /// Whether the node is a call that guards its children. They are for its component alone, so leave them out of what you show or index.
    /// </summary>
    public bool IsGuard { get; internal init; }

    internal override ConstructSet Holds => HoldsBesidesOwn | OwnConstructs;

    internal override int Size => _descendantCount + 1;

    internal virtual ConstructSet OwnConstructs => Construct;

    private protected ConstructSet HoldsBesidesOwn =>
        _descendants
        | (IsGuard ? ConstructSet.Guard : default)
        | (_hasId ? ConstructSet.WithId : default)
        | (_isUnbound ? ConstructSet.Data : default);

    /// <summary>Gets the value of the last attribute with this name, ignoring case, or null.</summary>
    public string? GetAttribute(string name)
    {
        for (var i = Attributes.Length - 1; i >= 0; i--)
        {
            if (Attributes[i].Is(name)) return Attributes[i].Value;
        }
        return null;
    }

    /// <summary>Sets the children of a node that nobody else has seen yet, which saves the parser a copy of every node.</summary>
    internal void Adopt(Nodes children)
    {
        _children = children.IsDefault ? [] : children;
        var (descendants, count) = (default(ConstructSet), 0);
        foreach (var child in _children)
        {
            if (child is TextNode) count++;
            else
            {
                descendants |= child.Holds;
                count += child.Size;
            }
        }
        _descendants = descendants;
        _descendantCount = count;
    }
}
