using System.Runtime.ExceptionServices;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.RenderTree;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.JSInterop;
using Radzen;

namespace MarkdownBlazor.Benchmarks;

/// <summary>Renders and diffs one component as a circuit would, and sends the batches nowhere.</summary>
internal sealed class Circuit : Renderer
{
    private static readonly IServiceProvider Services = new ServiceCollection()
        .AddSingleton<IJSRuntime, NoScripts>()
        .AddSingleton<NavigationManager, FixedPage>()
        .AddRadzenComponents()
        .AddMarkdownBlazor()
        .BuildServiceProvider();

    private readonly Dictionary<string, object?> _parameters = [];
    private readonly int _root;
    private MemoryStream? _wire;

    public Circuit(Contestant contestant, MarkdownOptions? options = null)
        : base(Services, NullLoggerFactory.Instance)
    {
        _root = AssignRootComponentId(InstantiateComponent(Peers.TypeOf(contestant)));
        if (options is not null) _parameters[nameof(MarkdownView.Options)] = options;
    }

    public override Dispatcher Dispatcher { get; } = new SameThread();

    public static void ShowOnce(Contestant contestant, string source, MarkdownOptions? options = null)
    {
        using var circuit = new Circuit(contestant, options);
        circuit.Show(source);
    }

    public Circuit With(string parameter, object? value)
    {
        _parameters[parameter] = value;
        return this;
    }

    /// <summary>The bytes that a change sends, before SignalR's framing.</summary>
    public long Weigh(Action change)
    {
        using var wire = _wire = new();
        change();
        _wire = null;
        return wire.Length;
    }

    public void Show(string source, bool isStreaming = false)
    {
        (_parameters[nameof(MarkdownView.Source)], _parameters[nameof(MarkdownView.Streaming)]) = (source, isStreaming);
        RenderRootComponentAsync(_root, ParameterView.FromDictionary(_parameters)).GetAwaiter().GetResult();
    }

    public void Show(MarkdownTree tree)
    {
        _parameters[nameof(MarkdownView.Tree)] = tree;
        RenderRootComponentAsync(_root, ParameterView.FromDictionary(_parameters)).GetAwaiter().GetResult();
    }

    protected override void HandleException(Exception exception) => ExceptionDispatchInfo.Throw(exception);

    protected override Task UpdateDisplayAsync(in RenderBatch renderBatch)
    {
        if (_wire is null) return Task.CompletedTask;

        // Blazor Server's own serialiser is internal.
        const string Server = "Microsoft.AspNetCore.Components.Server";
        var type = Type.GetType($"{Server}.Circuits.RenderBatchWriter, {Server}")!;
        using var writer = (IDisposable)Activator.CreateInstance(type, _wire, true)!;
        type.GetMethod("Write", [typeof(RenderBatch).MakeByRefType()])!.Invoke(writer, [renderBatch]);
        return Task.CompletedTask;
    }

    private sealed class SameThread : Dispatcher
    {
        public override bool CheckAccess() => true;

        public override Task InvokeAsync(Action workItem) => InvokeAsync(() =>
        {
            workItem();
            return true;
        });

        public override Task InvokeAsync(Func<Task> workItem) => workItem();

        public override Task<TResult> InvokeAsync<TResult>(Func<TResult> workItem) => Task.FromResult(workItem());

        public override Task<TResult> InvokeAsync<TResult>(Func<Task<TResult>> workItem) => workItem();
    }

    private sealed class NoScripts : IJSRuntime
    {
        public ValueTask<TValue> InvokeAsync<TValue>(string identifier, object?[]? args) => default;

        public ValueTask<TValue> InvokeAsync<TValue>(string identifier, CancellationToken cancellationToken, object?[]? args) => default;
    }

    private sealed class FixedPage : NavigationManager
    {
        public FixedPage() => Initialize("http://localhost/", "http://localhost/page");
    }
}
