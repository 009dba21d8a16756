using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace MarkdownBlazor.Tests.Host;

/// <summary>Checks nothing, and copies every attribute to the element that it overrides, or else to a link and an image.</summary>
internal sealed class Splat : ComponentBase
{
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object> Attributes { get; set; } = new Dictionary<string, object>();

    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    [CascadingParameter]
    private ComponentContext Context { get; set; } = null!;

    public static RenderFragment Element(string name, IEnumerable<KeyValuePair<string, object>> attributes, RenderFragment? content) =>
        builder =>
        {
            builder.OpenElement(0, name);
            builder.AddMultipleAttributes(1, attributes);
            builder.AddContent(2, content);
            builder.CloseElement();
        };

    public static RenderFragment LinkAndImage(IEnumerable<KeyValuePair<string, object>> attributes, RenderFragment? content) => builder =>
    {
        builder.AddContent(0, Element("a", attributes, null));
        builder.AddContent(1, Element("img", attributes, null));
        builder.AddContent(2, content);
    };

    protected override void BuildRenderTree(RenderTreeBuilder builder) =>
        builder.AddContent(
            0,
            Context.Node is ElementNode element ? Element(element.Name, Attributes, ChildContent) : LinkAndImage(Attributes, ChildContent));
}
