namespace MarkdownBlazor.Tree;

/// <summary>
/// The repeats of a loop with a key, or one of them, which is named after its key. It lets components follow their item when the list is
/// reordered. It exists only inside a view.
/// </summary>
internal sealed record KeyedNode : ParentNode
{
    public KeyedNode(string name) => Name = name;

    public override string Name { get; init; }

    internal override ConstructSet OwnConstructs => ConstructSet.Keyed;

    public static Nodes Unwrap(Nodes nodes) => nodes.Rewrite<KeyedNode>(ConstructSet.Keyed, static keyed => keyed.Children);
}
