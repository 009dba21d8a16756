using MarkdownBlazor.Binding;
using MarkdownBlazor.Rendering.Islands;
using MarkdownBlazor.Rendering.Layouts;
#if NET9_0_OR_GREATER
using MarkdownBlazor.Security;
#endif
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;

namespace MarkdownBlazor.Rendering.Hosting;

/// <summary>Renders a call, or an overridden element, as the app's component.</summary>
internal sealed class ComponentHost : NodeHost
{
    private readonly Dictionary<string, Layout> _layouts = [];
    private Dictionary<string, object?>? _passed;
    private ComponentSchema? _schema;
    private ComponentContext? _context;
    private IslandLauncher? _launcher;
    private StateKey? _stateKey;
    private InnerCalls? _inner;
    private CallWires? _wires;
    private Dictionary<ParameterSchema, object?>? _fields;

    /// <summary>What was last rendered, and from what. It is null once that is out of date.</summary>
    private (ParentNode Node, RenderScope Scope, RenderFragment Content)? _rendered;
    private bool _isRepeating;

    /// <summary>The element and its children, for an override that renders the default. Nothing is laid out unless it does.</summary>
    private Layout? _default;

#if NET9_0_OR_GREATER
    private bool IsStatic => AssignedRenderMode is null;
#else
    private static bool IsStatic => false;
#endif

    public bool IsUnfinished => Node.IsUnfinished;

    public override void Dispose()
    {
        base.Dispose();
        _stateKey?.Release();
        Scope.Calls?.Remove(this);
    }

    public override void OnViewUpdated()
    {
        if (_context?.IsStale != true && _wires?.IsStale != true) return;
        _rendered = null;
        Refresh();
    }

    /// <summary>Passes the same parameters again. Blazor then decides, as for a component in Razor, whether it renders.</summary>
    public void Repeat()
    {
        if (_rendered is null) return;
        _isRepeating = true;
        StateHasChanged();
    }

    /// <summary>Gives content that keeps its DOM and its components from one version of the call to the next.</summary>
    public RenderFragment Fragment(string name, Nodes nodes)
    {
        var layout = _layouts[name] = Scope.Reconciler.Update(_layouts.GetValueOrDefault(name, Layout.Empty), nodes);
        _inner ??= new();
        var scope = _inner.ScopeIn(Scope);
        return _inner.Follow(builder => NodeRenderer.Render(builder, layout, scope));
    }

    public RenderFragment Default(ParentNode node)
    {
        if (node is not ElementNode element) return Fragment("", node.Children);
        var (scope, placed) = (Scope, (_default = Scope.Reconciler.Update(_default ?? Layout.Empty, [element]))[0]);
        return builder => NodeRenderer.RenderElement(builder, element, null, placed, scope);
    }

    /// <summary>An input must get the same expression each time, since it keeps the field that it first read from it.</summary>
    public object? FieldFor(ParameterSchema expression)
    {
        _fields ??= [];
        if (!_fields.TryGetValue(expression, out var accessor)) _fields[expression] = accessor = Callbacks.FieldOf(expression.Type);
        return accessor;
    }

    public void Watch() => Scope.View.Watchers.Add(this);

    /// <summary>Resolves an address against the view's base, and then the app's fingerprinted files.</summary>
    public string ResolveAsset(string address)
    {
        var url = Scope.Addresses.Resolve(address);
#if NET9_0_OR_GREATER
        if (!UrlPolicy.IsAbsolute(url))
        {
            var (start, end) = (
                url.StartsWith("./", StringComparison.Ordinal) ? 2 : url.StartsWith('/') ? 1 : 0,
                url.AsSpan().IndexOfAny('?', '#') is >= 0 and var suffix ? suffix : url.Length);
            return string.Concat(url.AsSpan(0, start), Assets[url[start..end]], url.AsSpan(end));
        }
#endif
        return url;
    }

    protected override RenderFragment? Prepare()
    {
        var repeated = _isRepeating ? _rendered : null;
        _isRepeating = false;
        if (repeated is { } last && ReferenceEquals(last.Node, Node) && ReferenceEquals(last.Scope, Scope)) return last.Content;

        _rendered = null;
        Scope.Calls?.Add(this);
        if (!TryCharge(WeightOf(Node.Children))) return null;
        var found = Call.Of(Node, Scope.Components);
        if (GuardedCall.IsWithheld(Node, found, Scope)) return null;
        if (found is not { } call) return Fragment("", Node.Children);
        if (TryLaunchIsland(call) is { } island) return island;

        var binding = new CallBinding(call, Scope, this);
        var context = _context = new(call.Node, binding, Scope, this);
        var content = call.Registration.Schema is { } schema
            ? Component(schema, Wire(call, binding.Parameters()))
            : call.Registration.Function!(context);
        RenderFragment withContext = builder =>
        {
            builder.OpenComponent<CascadingValue<ComponentContext>>(0);
            builder.AddComponentParameter(1, nameof(CascadingValue<>.Value), context);
            builder.AddComponentParameter(2, nameof(CascadingValue<>.ChildContent), content);
            builder.CloseComponent();
        };
        _rendered = (Node, Scope, withContext);
        return withContext;
    }

    private Dictionary<string, object?> Wire(Call call, Dictionary<string, object?> parameters)
    {
        _wires = CallWires.Of(call, Scope, this);
        _wires?.AddTo(parameters);
        if (_wires is not null) Watch();
        return parameters;
    }

    private RenderFragment? TryLaunchIsland(Call call) =>
        call.Registration.RenderMode is { } mode ? (_launcher ??= new()).TryLaunch(Node, call, mode, Scope) : null;

    private RenderFragment Component(ComponentSchema schema, Dictionary<string, object?> parameters)
    {
        if (_schema != schema
            && Scope.View.Services.GetService<IServiceProviderIsService>() is { } services
            && schema.FindMissingService(services.IsService) is { } missing)
        {
            throw new InvalidOperationException(
                $"{schema.Type.Name} injects {missing}, which is not registered. Add it to the app's services.");
        }

        // Blazor keeps the last value of a parameter that is no longer passed.
        var all = new Dictionary<string, object?>(parameters);
        foreach (var name in _schema == schema ? _passed!.Keys : Enumerable.Empty<string>())
        {
            if (!all.ContainsKey(name)) all[name] = schema.InitialValue(name);
        }
        (_schema, _passed) = (schema, parameters);

        if (schema.PersistsState) _stateKey ??= StateKey.Take(Node, Scope, IsStatic);
        var key = schema.PersistsState ? _stateKey!.Value : null;
        return builder =>
        {
            builder.OpenComponent(0, ModelessType.Of(schema));
            builder.SetKey(key);
            foreach (var (name, value) in all) builder.AddComponentParameter(1, name, value);
            builder.CloseComponent();
        };
    }
}
