using MarkdownBlazor.Rendering.Layouts;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Rendering;

/// <summary>Renders some siblings, and again only when they change. It adds nothing to the DOM.</summary>
internal sealed class Group : IComponent
{
    private readonly RenderFragment _render;
    private RenderHandle _handle;
    private Layout? _layout;
    private RenderScope? _scope;

    public Group() => _render = builder => NodeRenderer.Render(builder, _layout!, _scope!);

    public void Attach(RenderHandle renderHandle) => _handle = renderHandle;

    public Task SetParametersAsync(ParameterView parameters)
    {
        var (layout, scope) = (_layout, _scope);
        foreach (var parameter in parameters)
        {
            if (parameter.Value is Layout given) _layout = given;
            else _scope = (RenderScope)parameter.Value;
        }
        if (layout != _layout || !ReferenceEquals(scope, _scope)) _handle.Render(_render);
        return Task.CompletedTask;
    }
}
