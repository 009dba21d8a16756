using MarkdownBlazor.Binding;

namespace MarkdownBlazor.Features.Describing;

/// <summary>An attribute, a named fragment, the label or the children of a component.</summary>
/// <param name="Name">The name that an author writes.</param>
/// <param name="Parameter">The parameter that takes the value, if the component declares one.</param>
internal sealed record PartDescription(string Name, ParameterSchema? Parameter)
{
    public string? Summary { get; init; }

    public bool IsRequired { get; init; }

    public bool IsAddress { get; init; }

    /// <summary>The parameter, if its value is converted from the text rather than being the text.</summary>
    public ParameterSchema? Typed => Parameter is { Kind: ParameterKind.Value, IsText: false } ? Parameter : null;
}
