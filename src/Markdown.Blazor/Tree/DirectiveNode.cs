using MarkdownBlazor.Tree;

namespace MarkdownBlazor;

/// <summary>
/// A directive that nothing has claimed yet. A text or leaf directive's children are its label. A container's label
/// is its first child, a paragraph whose construct is <see cref="Construct.Label"/>.
/// </summary>
public sealed record DirectiveNode : ParentNode
{
    /// <summary>Creates a directive.</summary>
    public DirectiveNode(string name, CallForm form) => (Name, Form, Construct) = (name, form, Construct.Directive);

    /// <inheritdoc />
    public override string Name { get; init; }

    /// <summary>Which of the three directive forms was written.</summary>
    public CallForm Form { get; init; }

    internal override ConstructSet OwnConstructs => Construct.Directive;
}
