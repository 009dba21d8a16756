using BenchmarkDotNet.Attributes;

namespace MarkdownBlazor.Benchmarks;

/// <summary>
/// The mean step of a text that arrives 16 characters at a time. The view takes every step. A peer starts over at each
/// one, so it is timed on steps spread evenly over the text.
/// </summary>
public abstract class StreamBenchmark
{
    protected const int Steps = 6_400, SampledSteps = 8;

    private const int StepLength = 16;

    private string[] _prefixes = [];

    private protected void Prepare(Shape shape)
    {
        var text = Texts.Make(shape, Steps * StepLength);
        _prefixes = [.. Enumerable.Range(1, Steps).Select(step => text[..(step * StepLength)])];
    }

    private protected void Stream(int steps, MarkdownOptions? options = null)
    {
        using var circuit = new Circuit(Contestant.View, options);
        foreach (var prefix in _prefixes.AsSpan(0, steps)) circuit.Show(prefix, isStreaming: true);
    }

    private protected void Sample(Contestant peer)
    {
        using var circuit = new Circuit(peer);
        for (var step = Steps / SampledSteps / 2; step < Steps; step += Steps / SampledSteps) circuit.Show(_prefixes[step]);
    }
}

/// <summary>100 KB of mixed blocks.</summary>
public class Streaming : StreamBenchmark
{
    [GlobalSetup]
    public void Setup() => Prepare(Shape.Mixed);

    [Benchmark(Baseline = true, OperationsPerInvoke = SampledSteps)]
    public void Markdig() => Sample(Contestant.Markdig);

    [Benchmark(OperationsPerInvoke = SampledSteps)]
    public void Sanitized() => Sample(Contestant.Sanitized);

    [Benchmark(OperationsPerInvoke = SampledSteps)]
    public void Radzen() => Sample(Contestant.Radzen);

    [Benchmark(OperationsPerInvoke = Steps)]
    public void View() => Stream(Steps);
}

/// <summary>Whether a step costs more when ten times as much has settled, also inside one long block or container.</summary>
public class StreamGrowth : StreamBenchmark
{
    private readonly MarkdownOptions _options = Texts.WithPanel();

    [ParamsAllValues]
    public Shape Shape { get; set; }

    [GlobalSetup]
    public void Setup() => Prepare(Shape);

    [Benchmark(Baseline = true, OperationsPerInvoke = Steps / 10)]
    public void First10KB() => Stream(Steps / 10, _options);

    [Benchmark(OperationsPerInvoke = Steps)]
    public void All100KB() => Stream(Steps, _options);
}
