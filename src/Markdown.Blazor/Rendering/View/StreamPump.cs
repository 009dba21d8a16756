using System.Diagnostics;
using System.Text;

namespace MarkdownBlazor.Rendering.View;

/// <summary>Reads a stream of text on the renderer's context, and has it shown at a pace that a reader can see.</summary>
internal sealed class StreamPump(IAsyncEnumerable<string> stream, int maxLength, TimeProvider time) : IDisposable
{
    /// <summary>The least time between two renders of arriving text.</summary>
    public static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(33);

    private readonly CancellationTokenSource _cancellation = new();
    private readonly StringBuilder _received = new();
    private bool _isDisposed;

    public IAsyncEnumerable<string> Stream => stream;

    /// <summary>The text that is to be shown.</summary>
    public string Text { get; private set; } = "";

    public bool IsRunning { get; private set; } = true;

    /// <summary>Whether the stream threw, which it also does when the app cancels it.</summary>
    public bool HasFailed { get; private set; }

    /// <summary>Returns null if it was cancelled.</summary>
    public async Task<StreamResult?> RunAsync(Func<Task> show)
    {
        if (_isDisposed) return null;
        var showing = Task.CompletedTask;
        var error = await ReadAsync(() => showing = showing.IsCompletedSuccessfully ? ShowUntilQuietAsync(show) : showing);
        IsRunning = false;
        HasFailed = error is not null;
        if (_isDisposed) return null;

        Text = _received.ToString();
        await show();
        var result = _isDisposed ? null : new StreamResult(Text, error);
        if (showing.IsFaulted) await showing;
        return result;
    }

    public void Dispose()
    {
        if (_isDisposed) return;
        _isDisposed = true;
        _cancellation.Cancel();
        _cancellation.Dispose();
    }

    private async Task<Exception?> ReadAsync(Action onText)
    {
        try
        {
            var lastPause = Stopwatch.GetTimestamp();
            await foreach (var piece in stream.WithCancellation(_cancellation.Token))
            {
                if (_isDisposed) break;
                if (piece?.Length > maxLength - _received.Length)
                    return new InvalidDataException("The stream is longer than Limits:MaxLength allows, and is read no further.");
                _received.Append(piece);
                onText();

                // A stream that never waits would keep the renderer from all other work.
                if (Stopwatch.GetElapsedTime(lastPause) < Interval) continue;
                await Task.Yield();
                lastPause = Stopwatch.GetTimestamp();
            }
            return null;
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            return e;
        }
    }

    /// <summary>Shows the first text at once, and what arrives after it at the end of each interval.</summary>
    private async Task ShowUntilQuietAsync(Func<Task> show)
    {
        while (IsRunning && !_isDisposed && Text.Length < _received.Length)
        {
            Text = _received.ToString();
            await show();
            await Task.Delay(Interval, time);
        }
    }
}
