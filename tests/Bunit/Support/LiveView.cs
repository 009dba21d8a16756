using System.Runtime.ExceptionServices;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.HtmlRendering.Infrastructure;
using Microsoft.AspNetCore.Components.RenderTree;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

#pragma warning disable BL0006 // Render batches are what a circuit sends, so the tests read them.

namespace MarkdownBlazor.Tests;

/// <summary>
/// One view that renders again at each change of its parameters, as on a circuit. It is far lighter than bUnit, and shows what each batch
/// holds.
/// </summary>
internal sealed class LiveView : StaticHtmlRenderer
{
    private static readonly IServiceProvider NoServices = new ServiceCollection().BuildServiceProvider();

    private readonly Dictionary<string, object?> _parameters;
    private readonly int _root;

    public LiveView(MarkdownOptions? options = null, IServiceProvider? services = null)
        : base(services ?? NoServices, NullLoggerFactory.Instance)
    {
        _parameters = new() { [nameof(MarkdownView.Options)] = options };
        _root = AssignRootComponentId(InstantiateComponent(typeof(MarkdownView)));
    }

    public override Dispatcher Dispatcher { get; } = new InlineDispatcher();

    /// <summary>The names, values and texts in the batches of the last change.</summary>
    public List<string> Sent { get; } = [];

    /// <summary>The markup frames among them.</summary>
    public List<string> SentMarkup { get; } = [];

    /// <summary>The number of frames in the components that rendered for the last change.</summary>
    public int FramesRendered { get; private set; }

    /// <summary>The page as Blazor's encoder spells it, whether a block is markup or elements.</summary>
    public string Html
    {
        get
        {
            using var html = new StringWriter();
            WriteComponentHtml(_root, html);
            return Spelling.AsFrames(html.ToString());
        }
    }

    public static string HtmlOf(string source, MarkdownOptions? options = null, bool streaming = false)
    {
        using var view = new LiveView(options);
        return view.Show(source, streaming).Html;
    }

    public LiveView With(string parameter, object? value)
    {
        _parameters[parameter] = value;
        return this;
    }

    public LiveView Show(string? source, bool streaming = false)
    {
        Sent.Clear();
        SentMarkup.Clear();
        FramesRendered = 0;
        With(nameof(MarkdownView.Source), source).With(nameof(MarkdownView.Streaming), streaming);
        RenderRootComponentAsync(_root, ParameterView.FromDictionary(_parameters)).GetAwaiter().GetResult();
        return this;
    }

    protected override void HandleException(Exception exception) => ExceptionDispatchInfo.Throw(exception);

    protected override Task UpdateDisplayAsync(in RenderBatch renderBatch)
    {
        foreach (var frame in renderBatch.ReferenceFrames.Array.AsSpan(0, renderBatch.ReferenceFrames.Count))
        {
            if (frame.FrameType == RenderTreeFrameType.Markup) SentMarkup.Add(frame.MarkupContent);
            if (frame.FrameType == RenderTreeFrameType.Element) Sent.Add(frame.ElementName);
            else if (frame.FrameType is RenderTreeFrameType.Text or RenderTreeFrameType.Markup) Sent.Add(frame.TextContent);
            else if (frame.FrameType == RenderTreeFrameType.Attribute) Sent.Add($"{frame.AttributeName}={frame.AttributeValue as string}");
        }
        foreach (var diff in renderBatch.UpdatedComponents.Array.AsSpan(0, renderBatch.UpdatedComponents.Count))
        {
            if (renderBatch.DisposedComponentIDs.Array.AsSpan(0, renderBatch.DisposedComponentIDs.Count).Contains(diff.ComponentId))
                continue;
            var frames = GetCurrentRenderTreeFrames(diff.ComponentId);
            FramesRendered += frames.Count;
            ThrowIfKeysRepeat(frames.Array, 0, frames.Count);
        }
        return Task.CompletedTask;
    }

    /// <summary>Blazor only notices on a later render, and then ends the circuit.</summary>
    private static void ThrowIfKeysRepeat(RenderTreeFrame[] frames, int start, int end)
    {
        var keys = new HashSet<object>();
        for (var i = start; i < end;)
        {
            var (key, length) = frames[i].FrameType switch
            {
                RenderTreeFrameType.Element => (frames[i].ElementKey, frames[i].ElementSubtreeLength),
                RenderTreeFrameType.Component => (frames[i].ComponentKey, frames[i].ComponentSubtreeLength),
                RenderTreeFrameType.Region => (null, frames[i].RegionSubtreeLength),
                _ => ((object?)null, 1),
            };
            if (key is not null && !keys.Add(key)) throw new InvalidOperationException($"Two siblings have the key {key}.");
            if (length > 1) ThrowIfKeysRepeat(frames, i + 1, i + length);
            i += length;
        }
    }

    private sealed class InlineDispatcher : Dispatcher
    {
        public override bool CheckAccess() => true;

        public override Task InvokeAsync(Action workItem)
        {
            workItem();
            return Task.CompletedTask;
        }

        public override Task InvokeAsync(Func<Task> workItem) => workItem();

        public override Task<TResult> InvokeAsync<TResult>(Func<TResult> workItem) => Task.FromResult(workItem());

        public override Task<TResult> InvokeAsync<TResult>(Func<Task<TResult>> workItem) => workItem();
    }
}
