using MarkdownBlazor.Features.Citations;
using MarkdownBlazor.Rendering;
using MarkdownBlazor.Rendering.View;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor;

// What a model's answer needs: it arrives over time, may be cut off, and cites sources.
public sealed partial class MarkdownView
{
    private ViewText _text = null!;
    private bool _waitsForStep;

    /// <summary>
    /// Use this instead of <see cref="Source"/> for text that arrives in pieces. A new instance cancels the old one and starts afresh.
    /// </summary>
    [Parameter]
    public IAsyncEnumerable<string>? Stream { get; set; }

    /// <summary>Set this while more text is to come, so that the unfinished end shows as it is going to be.</summary>
    [Parameter]
    public bool Streaming { get; set; }

    /// <summary>
    /// Set this for text that was cut off and will not go on. Its end is repaired as in a stream, with no caret. A <see cref="Stream"/>
    /// that is cancelled or throws ends this way by itself.
    /// </summary>
    [Parameter]
    public bool Truncated { get; set; }

    /// <summary>
    /// Set this where text arrives in bursts, to show it at an even rate and at most about half a second late. It has no effect on a
    /// static page, or for a reader who asks for reduced motion.
    /// </summary>
    [Parameter]
    public bool Paced { get; set; }

    /// <summary>The sources that the text cites, as <c>[1]</c> or at their ranges. A list with equal content causes no work.</summary>
    [Parameter]
    public IReadOnlyList<Citation>? Citations { get; set; }

    /// <summary>Gets the whole text when the <see cref="Stream"/> ends or fails, but not when the view itself cancels it.</summary>
    [Parameter]
    public EventCallback<StreamResult> OnStreamEnded { get; set; }

    /// <summary>While paced text is behind, the next step shows whatever has changed. That bounds the renders in a second.</summary>
    private Task ReceiveAsync()
    {
        _text.Receive(this);
        _settings.Add(CitationPlugin.For(Citations, _text.Received, _settings.Added as CitationPlugin));
        _content.State.IsTruncated = _text.IsTruncated;
        _waitsForStep = _text.IsBehind;
        return _waitsForStep ? Task.CompletedTask : UpdateAsync();
    }

    private Task RefreshAsync()
    {
        var parsed = ReceiveAsync();
        StateHasChanged();
        return parsed;
    }

    private async Task StepAsync()
    {
        try
        {
            _text.Step();
            _waitsForStep = false;
            var parsed = UpdateAsync();
            StateHasChanged();
            await parsed;
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            await DispatchExceptionAsync(e);
        }
    }

    private async Task ReadStreamAsync(StreamPump pump)
    {
        await ReceiveAsync();
        if (await pump.RunAsync(RefreshAsync) is not { } result) return;

        // The app's own stop button is no failure, but an HTTP timeout is a cancellation too.
        if (result.Error is not (null or OperationCanceledException { InnerException: not TimeoutException }))
            ViewLog.StreamFailed(_content.State.Logger, result.Error);
        await OnStreamEnded.InvokeAsync(result);
    }
}
