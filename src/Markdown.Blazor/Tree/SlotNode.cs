namespace MarkdownBlazor;

/// <summary>A place that the view fills with a value. The children are the default content.</summary>
public sealed record SlotNode : ParentNode
{
    /// <summary>Creates a slot.</summary>
    public SlotNode(string name) => (Name, Construct) = (name, Construct.Slot);

    /// <inheritdoc />
    public override string Name { get; init; }
}
