using MarkdownBlazor.Rendering.Layouts;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Rendering;

/// <summary>
/// Renders the repeats of a loop as siblings under their keys. A layout keeps nodes in order and in their groups, whereas Blazor moves
/// keyed siblings, with their DOM and their components.
/// </summary>
internal sealed class KeyedRepeats : IComponent
{
    private Dictionary<string, (MarkdownNode Node, Layout Layout)> _repeats = [];
    private RenderHandle _handle;
    private ParentNode? _loop;
    private RenderScope? _scope;

    public void Attach(RenderHandle renderHandle) => _handle = renderHandle;

    public Task SetParametersAsync(ParameterView parameters)
    {
        var loop = parameters.GetValueOrDefault<ParentNode>(nameof(MarkdownNode))!;
        var scope = parameters.GetValueOrDefault<RenderScope>(nameof(RenderScope))!;
        if (ReferenceEquals(loop, _loop) && ReferenceEquals(scope, _scope)) return Task.CompletedTask;
        _loop = loop;
        _scope = scope;

        var repeats = new Dictionary<string, (MarkdownNode Node, Layout Layout)>(loop.Children.Length);
        foreach (var node in loop.Children)
        {
            var repeat = (ParentNode)node;
            var (before, layout) = _repeats.GetValueOrDefault(repeat.Name);
            if (!ReferenceEquals(before, node)) layout = scope.Reconciler.Update(layout ?? Layout.Empty, repeat.Children);
            repeats[repeat.Name] = (node, layout);
        }
        _repeats = repeats;

        _handle.Render(builder =>
        {
            foreach (var node in loop.Children)
            {
                var key = ((ParentNode)node).Name;
                NodeRenderer.RenderGroup(builder, 0, key, repeats[key].Layout, scope);
            }
        });
        return Task.CompletedTask;
    }
}
