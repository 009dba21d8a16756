using MarkdownBlazor.Binding;
using MarkdownBlazor.Documents;
using MarkdownBlazor.Filling;
using MarkdownBlazor.Rendering.Hosting;
using MarkdownBlazor.Rendering.Islands;
using MarkdownBlazor.Rendering.View;
using Microsoft.Extensions.Logging;

namespace MarkdownBlazor.Rendering;

/// <summary>
/// What a view shares with the hosts inside it, which it cannot reach through parameters without rendering everything between.
/// </summary>
internal sealed class ViewState(IServiceProvider services, ILogger logger, Func<SourceSpan, Task> tick)
{
    public IServiceProvider Services => services;

    public ILogger Logger => logger;

    public LiveDocument? Document { get; set; }

    public MarkdownTree? GivenTree { get; set; }

    /// <summary>The tree, for the app. What the app may hold on to anyway, the document does not let go of.</summary>
    public MarkdownTree Tree
    {
        get
        {
            IsTreeInUse = true;
            return Bound?.Tree ?? UnboundTree;
        }
    }

    public MarkdownTree UnboundTree => GivenTree ?? Document!.Tree;

    /// <summary>Set while the document reads data.</summary>
    public BoundContent? Bound { get; set; }

    public IReadOnlyDictionary<string, object?>? Data { get; set; }

    public MarkdownActions? Actions { get; set; }

    public FormState Form => field ??= new();

    /// <summary>Tells the view that the reader has changed its state. An island has none to tell.</summary>
    public Func<Task>? OnStateChanged { get; init; }

    public bool IsTreeInUse { get; private set; }

    public IReadOnlyDictionary<string, object?>? Slots { get; set; }

    /// <summary>The view's <c>Profile</c>, for what must find the same options on the other side of a render-mode boundary.</summary>
    public string? Profile { get; set; }

    public bool IsTruncated { get; set; }

    /// <summary>Whether the view is rendered to a string, and is on no page.</summary>
    public bool IsDetached { get; init; }

    /// <summary>False where the view is known to be interactive, or to be an island's own.</summary>
    public bool MayBeStatic { get; init; }

    /// <summary>The page on which the view's islands start, or null if they render in place.</summary>
    public StaticPage? StaticPage => MayBeStatic && !IsDetached ? StaticPage.Find(services) : null;

    /// <summary>The hosts that look at the view again after each of its updates.</summary>
    public HashSet<NodeHost> Watchers { get; } = [];

    /// <summary>The characters that the live hosts show.</summary>
    public long HostedWeight { get; set; }

    public int SourceLength => GivenTree?.SourceLength ?? Document?.Source.Text.Length ?? 0;

    public bool HasReportedGrowth { get; set; }

    public SourcePosition GetPosition(SourceSpan span) => GivenTree?.GetPosition(span) ?? Document!.GetPosition(span);

    public string GetSource(SourceSpan span)
    {
        var source = GivenTree?.GetSource(span) ?? Document!.GetSource(span);
        return Bound is null ? source : Hiding.Cut(source, span, Bound.Hidings, GetPosition);
    }

    public Task EnterAsync(string key, object? value, ParameterSchema from)
    {
        Form.Enter(key, value, from);
        if (OnStateChanged is not null) return OnStateChanged();
        foreach (var watcher in Watchers.ToArray()) watcher.OnViewUpdated();
        return Task.CompletedTask;
    }

    public Task Tick(SourceSpan box) => tick(box);
}
