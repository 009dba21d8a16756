using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Rendering.Layouts;

/// <summary>A node, or a group of them, with the key that it keeps in the render tree for as long as it lives.</summary>
internal sealed class Placed
{
    /// <summary>Markup is one frame, but an edit turns it into several.</summary>
    private const int MarkupWeight = 3;

    private static readonly object[] IndexKeys = [.. Enumerable.Range(0, Layout.BulkWeight + 1).Select(index => (object)index)];

    private Layout? _children;

    public Placed(object key, MarkdownNode node, Layout? children = null) => (Key, Node, _children) = (key, node, children);

    public Placed(object key, Layout group) => (Key, _children) = (key, group);

    public object Key { get; }

    /// <summary>Null for a group.</summary>
    public MarkdownNode? Node { get; }

    /// <summary>
    /// A group's members, or a node's children. Children that have never changed are keyed by their index, and need no layout.
    /// </summary>
    public Layout Children => _children ??= Layout.Fresh(((ParentNode)Node!).Children);

    public bool HasLayout => _children is not null;

    /// <summary>For text that has grown, the text nodes that the page has for it.</summary>
    public string[]? Parts { get; init; }

    /// <summary>Whether it renders as an element or a component. Other frames are told apart by <see cref="FrameOrder"/>.</summary>
    public bool TakesKey => Node is not (MarkupNode or TextNode or ElementNode { Tag.NeedsMarkup: true });

    /// <summary>Its number in the <see cref="FrameOrder"/>, or 0 if it has needed none.</summary>
    public int Sequence { get; set; }

    public int Count => Node is null ? Children.Count : 1;

    /// <summary>Roughly the frames that it takes to render. A large node leaves most of them to groups.</summary>
    public int Weight => Node switch
    {
        null => Children.Weight,
        TextNode text => 1 + (text.Value.Length / 256),
        MarkupNode => MarkupWeight,
        _ => Math.Min(Node.Size, Layout.BulkWeight),
    };

    /// <summary>The key of a node that has been at this index since its parent first rendered.</summary>
    public static object KeyAt(int index) => index < IndexKeys.Length ? IndexKeys[index] : index;

    /// <summary>The same place, where no markup is left that a new node could be taken for.</summary>
    public Placed WithoutMarkup() => Node switch
    {
        null => new(Key, Children.WithoutMarkup()),
        MarkupNode => new(Key, new TextNode("")),

        // Without its children it differs from any new version, so those are looked at.
        ElementNode element when HasLayout || element.Holds.Overlaps(ConstructSet.Markup) =>
            new(Key, element with { Children = [], Span = default }, Children.WithoutMarkup()),
        _ => this,
    };
}
