using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Rendering.Hosting;

/// <summary>
/// The calls in a component's content. In Razor they get their parameters again whenever that component renders, and libraries rely
/// on it: a tab panel then looks whether it has become the active one. Here unchanged nodes are skipped, so the calls must be told.
/// </summary>
internal sealed class InnerCalls
{
    private HashSet<ComponentHost>? _hosts;
    private RenderScope? _outer, _inner;

    public void Add(ComponentHost host)
    {
        _hosts ??= [];
        _hosts.Add(host);
    }

    public void Remove(ComponentHost host) => _hosts?.Remove(host);

    /// <summary>The scope in which calls join this list. It stays the same instance while the outer one does.</summary>
    public RenderScope ScopeIn(RenderScope outer)
    {
        if (!ReferenceEquals(outer, _outer)) _inner = outer with { Calls = this };
        _outer = outer;
        return _inner!;
    }

    /// <summary>The first use of new content is the document's change, which reaches just the calls that it concerns.</summary>
    public RenderFragment Follow(RenderFragment content)
    {
        var isRepeat = false;
        return builder =>
        {
            if (isRepeat && _hosts is not null)
            {
                foreach (var host in _hosts) host.Repeat();
            }
            isRepeat = true;
            content(builder);
        };
    }
}
