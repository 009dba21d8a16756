using MarkdownBlazor.Binding;

namespace MarkdownBlazor.Rendering.Hosting;

/// <summary>A node together with the registration that renders it.</summary>
/// <param name="Node">The call, or the element that is overridden.</param>
/// <param name="Registration">What renders it.</param>
/// <param name="Caption">The caption of an image whose override takes it.</param>
internal readonly record struct Call(ParentNode Node, Registration Registration, ElementNode? Caption = null)
{
    public static Call? Of(ParentNode node, ComponentMap components) => node switch
    {
        ComponentNode call => components.Resolve(call) is { } registration ? new(call, registration) : null,
        ElementNode { Construct: Construct.Figure, Children: [ElementNode { Name: "img" } image, ElementNode caption] }
            when components.FindOverride(image) is { Options.Caption.Parameter: not null } registration =>
            new(image, registration, caption),
        ElementNode element => components.FindOverride(element) is { } registration ? new(element, registration) : null,
        _ => null,
    };
}
