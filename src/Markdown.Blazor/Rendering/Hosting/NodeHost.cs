using MarkdownBlazor.Tree;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace MarkdownBlazor.Rendering.Hosting;

/// <summary>Renders a node that runs the app's code, and contains whatever that throws.</summary>
internal abstract class NodeHost : ErrorBoundaryBase, IDisposable
{
    /// <summary>What a host counts for against the growth limit, besides its text.</summary>
    private const int OwnWeight = 50;

    private long _weight;
    private bool _isOverLimit;
    private bool _hasFailed;

    protected NodeHost() => MaximumErrorCount = int.MaxValue;

    protected ParentNode Node { get; private set; } = null!;

    protected RenderScope Scope { get; private set; } = null!;

    public sealed override Task SetParametersAsync(ParameterView parameters)
    {
        var (node, scope) = (Node, Scope);
        foreach (var parameter in parameters)
        {
            if (parameter.Value is ParentNode given) Node = given;
            else Scope = (RenderScope)parameter.Value;
        }
        if (!ReferenceEquals(node, Node) || !ReferenceEquals(scope, Scope)) Refresh();
        return Task.CompletedTask;
    }

    /// <summary>Is called on a watcher after each update of the view.</summary>
    public abstract void OnViewUpdated();

    /// <summary>
    /// Runs a handler of the app's for this node. A component may swallow what its callback throws, so it is caught here.
    /// </summary>
    public async Task ContainAsync(Func<Task> handler)
    {
        try
        {
            await handler();
        }
        catch (Exception e) when (e is not (OutOfMemoryException or NavigationException))
        {
            await OnErrorAsync(e);
            _hasFailed = true;
            StateHasChanged();
        }
    }

    public virtual void Dispose()
    {
        Scope.View.Watchers.Remove(this);
        Scope.View.HostedWeight -= _weight;
    }

    /// <summary>The text in nodes, without that of the hosts among them, which count for themselves.</summary>
    protected long WeightOf(Nodes nodes)
    {
        var weight = 0L;
        foreach (var node in nodes)
        {
            weight += node is TextNode text ? text.Value.Length
                : node is ElementNode element && Call.Of(element, Scope.Components) is null ? 1 + WeightOf(element.Children)
                : node is FragmentNode or KeyedNode ? WeightOf(((ParentNode)node).Children)
                : node is FoldNode fold ? fold.Weight ??= WeightOf(fold.Children)
                : 0;
        }
        return weight;
    }

    protected void Refresh()
    {
        _hasFailed = false;
        Recover();
        StateHasChanged();
    }

    /// <summary>
    /// Takes this host's share of what the view may show. Without it, a component that repeats its children could be nested into millions
    /// of copies.
    /// </summary>
    protected bool TryCharge(long weight)
    {
        var (view, limits) = (Scope.View, Scope.Options.Limits);
        var allowed = limits.MaxGrowth + (2L * view.SourceLength) + ((long)OwnWeight * limits.MaxComponents);
        view.HostedWeight -= _weight;
        _isOverLimit = view.HostedWeight + weight + OwnWeight > allowed;
        view.HostedWeight += _weight = _isOverLimit ? 0 : weight + OwnWeight;
        if (_isOverLimit) ReportGrowth();
        return !_isOverLimit;
    }

    protected void ReportGrowth()
    {
        if (Scope.View.HasReportedGrowth) return;
        Scope.View.HasReportedGrowth = true;
        var message = "Slots and components that repeat their content add more than Limits:MaxGrowth allows. The rest of it is left out.";
        ViewLog.Diagnostic(
            Scope.View.Logger, new(DiagnosticCodes.TooMuchGrowth, DiagnosticSeverity.Error, Scope.GetPosition(Node.Span), message));
    }

    /// <summary>Runs the app's code for this node, and returns what to render.</summary>
    protected abstract RenderFragment? Prepare();

    protected sealed override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (CurrentException is null && !_hasFailed && TryPrepare(out var content))
        {
            // An exception in this component's own render would pass its boundary, so the content renders one level down.
            builder.OpenComponent<Inner>(0);
            builder.AddComponentParameter(1, nameof(Inner.Content), content);
            builder.CloseComponent();
            return;
        }

        builder.OpenElement(2, "span");
        builder.AddAttribute(3, "class", "md-error");
        builder.AddContent(4, Scope.Options.Labels["This part could not be shown."]);
        builder.CloseElement();
    }

    protected sealed override Task OnErrorAsync(Exception exception)
    {
        ViewLog.ComponentFailed(Scope.View.Logger, Scope.GetPosition(Node.Span), Node.Name, exception);
        return Task.CompletedTask;
    }

    private bool TryPrepare(out RenderFragment? content)
    {
        try
        {
            content = Prepare();
            return true;
        }
        catch (Exception e) when (e is not (OutOfMemoryException or NavigationException))
        {
            OnErrorAsync(e);
            content = null;
            return false;
        }
    }

    private sealed class Inner : IComponent
    {
        private RenderHandle _handle;

        [Parameter]
        public RenderFragment? Content { get; set; }

        public void Attach(RenderHandle renderHandle) => _handle = renderHandle;

        public Task SetParametersAsync(ParameterView parameters)
        {
            _handle.Render(parameters.GetValueOrDefault<RenderFragment?>(nameof(Content)) ?? (static _ => { }));
            return Task.CompletedTask;
        }
    }
}
