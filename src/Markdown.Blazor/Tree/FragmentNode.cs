namespace MarkdownBlazor;

/// <summary>A direct child of a <see cref="ComponentNode"/> that fills the <c>RenderFragment</c> parameter of its name.</summary>
public sealed record FragmentNode : ParentNode
{
    /// <summary>Creates the content for a parameter.</summary>
    public FragmentNode(string name) => (Name, Construct) = (name, Construct.Fragment);

    /// <inheritdoc />
    public override string Name { get; init; }
}
