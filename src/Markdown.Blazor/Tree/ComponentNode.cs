using MarkdownBlazor.Tree;

namespace MarkdownBlazor;

/// <summary>A call of a registered component. A directive's label is placed as in a <see cref="DirectiveNode"/>.</summary>
public sealed record ComponentNode : ParentNode
{
    /// <summary>Creates a call.</summary>
    public ComponentNode(string name, CallForm form = CallForm.Tag) => (Name, Form, Construct) = (name, form, Construct.Component);

    /// <inheritdoc />
    public override string Name { get; init; }

    /// <summary>How the call was written.</summary>
    public CallForm Form { get; init; }

    internal override ConstructSet OwnConstructs => Construct.Component;

    /// <summary>A call in the place of a tag or a directive, with all that its author gave it.</summary>
    internal static ComponentNode From(string name, CallForm form, ParentNode written) =>
        new(name, form)
        {
            Span = written.Span,
            Attributes = written.Attributes,
            Children = written.Children,
            IsUnfinished = written.IsUnfinished,
            IsGuard = written.IsGuard,
        };
}
