using Microsoft.Extensions.DependencyInjection;
using Microsoft.JSInterop;

namespace MarkdownBlazor.Rendering.View;

/// <summary>The text that a view shows just now, and how it ends. It comes from a source or a stream, and may be paced.</summary>
/// <param name="services">The app's services.</param>
/// <param name="onStepDue">Is called from a timer's thread, and must call <see cref="Step"/> on the renderer's.</param>
internal sealed class ViewText(IServiceProvider services, Action onStepDue) : IDisposable
{
    private StreamPump? _pump;
    private Pacer? _pacer;
    private bool _isArriving;
    private bool _wantsPace;
    private bool _isInteractive;

    /// <summary>Null until the browser has been asked, which it is once for each answer.</summary>
    private bool? _reducesMotion;

    public IAsyncEnumerable<string>? Stream => _pump?.Stream;

    public string Received { get; private set; } = "";

    public string Shown => _pacer?.Shown ?? Received;

    /// <summary>Whether a step is coming, which will render the view.</summary>
    public bool IsBehind => _pacer?.IsBehind == true;

    public bool IsGrowing => _isArriving || IsBehind;

    public bool IsTruncated { get; private set; }

    private TimeProvider Time => field ??= services.GetService<TimeProvider>() ?? TimeProvider.System;

    /// <summary>Cancels the stream that is being read, and takes the view's new one.</summary>
    public StreamPump? Replace(MarkdownView view, int maxLength)
    {
        _pump?.Dispose();
        _pump = view.Stream is null ? null : new(view.Stream, maxLength, view.Paced ? Time : TimeProvider.System);
        return _pump;
    }

    public void Receive(MarkdownView view)
    {
        var wasGrowing = IsGrowing;
        var before = Received;
        Received = _pump?.Text ?? view.Source ?? "";
        IsTruncated = view.Truncated || _pump?.HasFailed == true;
        _isArriving = view.Tree is null && !IsTruncated && (view.Streaming || _pump?.IsRunning == true);
        _wantsPace = view.Paced && view.Tree is null && !IsTruncated && (_isArriving || wasGrowing);
        if (!wasGrowing) _reducesMotion = null;

        // A static page is sent when its data is in, whatever a timer may still hold back.
        if (!_wantsPace || !_isInteractive || _reducesMotion == true)
        {
            StopPacing();
            return;
        }

        if (_pacer is null)
        {
            _pacer = new(Time, onStepDue);
            _pacer.Jump(before);
        }

        _pacer.Receive(Received, isLast: !_isArriving);
    }

    public void Step() => _pacer?.Step();

    public async Task AfterRenderAsync()
    {
        _isInteractive = true;
        if (!_wantsPace || _reducesMotion is not null) return;

        _reducesMotion = false;
        if (!await AsksForReducedMotionAsync()) return;

        _reducesMotion = true;
        if (!IsBehind) return;

        StopPacing();
        onStepDue();
    }

    public void Dispose()
    {
        _pump?.Dispose();
        StopPacing();
    }

    private void StopPacing()
    {
        _pacer?.Dispose();
        _pacer = null;
    }

    private async Task<bool> AsksForReducedMotionAsync()
    {
        if (services.GetService<IJSRuntime>() is not { } runtime) return false;

        try
        {
            await using var module = await runtime.InvokeAsync<IJSObjectReference?>("import", "./_content/Markdown.Blazor/motion.js");
            return module is not null && await module.InvokeAsync<bool>("isReduced");
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // The reader has left, or there is no browser to ask. The text shows either way.
            return false;
        }
    }
}
