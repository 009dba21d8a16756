using System.Globalization;

namespace MarkdownBlazor.Rendering.View;

/// <summary>
/// Reveals a growing text at the lowest even rate that shows each piece by its deadline. It has a timer only while it is behind.
/// </summary>
/// <param name="time">The clock.</param>
/// <param name="onDue">Is called from the timer's thread, and must call <see cref="Step"/> on the renderer's.</param>
internal sealed class Pacer(TimeProvider time, Action onDue) : IDisposable
{
    private static readonly TimeSpan LongestDelay = TimeSpan.FromMilliseconds(450);
    private static readonly TimeSpan LongestFinish = TimeSpan.FromMilliseconds(130);

    private readonly long _start = time.GetTimestamp();
    private readonly List<Arrival> _arrivals = [];
    private string _received = "";
    private TimeSpan _lastStep;
    private ITimer? _timer;

    /// <summary>Where the last grapheme that shows starts. Later text may lengthen it.</summary>
    private int _lastGrapheme;

    public string Shown { get; private set; } = "";

    public bool IsBehind => _timer is not null;

    private TimeSpan Now => time.GetElapsedTime(_start);

    /// <summary>Shows a text at once.</summary>
    public void Jump(string text)
    {
        Dispose();
        _arrivals.Clear();
        _received = text;
        Shown = text;
        _lastGrapheme = text.LastIndexOf('\n') + 1;
    }

    /// <summary>Queues what has been appended. Any other change shows at once.</summary>
    public void Receive(string text, bool isLast)
    {
        if (!text.StartsWith(_received, StringComparison.Ordinal))
        {
            Jump(text);
            return;
        }

        if (text.Length > _received.Length) _arrivals.Add(new(text.Length, Now + LongestDelay));
        _received = text;
        if (_arrivals.Count == 0) return;

        if (isLast) _arrivals.Add(new(text.Length, Now + LongestFinish));
        if (_timer is not null) return;

        _lastStep = Now;
        _timer = time.CreateTimer(_ => onDue(), null, StreamPump.Interval, Timeout.InfiniteTimeSpan);
    }

    public void Step()
    {
        if (_timer is null) return;

        var now = Now;
        var length = EndOfGrapheme(DueLength(now));
        _lastStep = now;
        Shown = _received[..length];
        _arrivals.RemoveAll(arrival => arrival.End <= length);

        // The timer is set anew each time, so that steps never pile up behind a busy circuit.
        if (_arrivals.Count > 0) _timer.Change(StreamPump.Interval, Timeout.InfiniteTimeSpan);
        else Dispose();
    }

    public void Dispose()
    {
        _timer?.Dispose();
        _timer = null;
    }

    private int DueLength(TimeSpan now)
    {
        var due = 1.0;
        foreach (var arrival in _arrivals)
        {
            var share = arrival.Deadline <= now ? 1 : (now - _lastStep) / (arrival.Deadline - _lastStep);
            due = Math.Max(due, share * (arrival.End - Shown.Length));
        }

        return Shown.Length + (int)Math.Round(due);
    }

    private int EndOfGrapheme(int length)
    {
        while (true)
        {
            var end = _lastGrapheme + StringInfo.GetNextTextElementLength(_received, _lastGrapheme);
            if (end >= length) return end;

            _lastGrapheme = end;
        }
    }

    private sealed class Arrival(int end, TimeSpan deadline)
    {
        public int End => end;

        public TimeSpan Deadline => deadline;
    }
}
