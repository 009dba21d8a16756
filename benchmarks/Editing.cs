using BenchmarkDotNet.Attributes;

namespace MarkdownBlazor.Benchmarks;

/// <summary>One character typed into the middle of 200 KB, or deleted again.</summary>
public class Editing
{
    private readonly string[] _versions = new string[2];
    private readonly Dictionary<Contestant, Circuit> _circuits = [];
    private int _edits;

    [GlobalSetup]
    public void Setup()
    {
        _versions[0] = Texts.Make(Shape.Mixed, 200_000);
        _versions[1] = _versions[0].Insert(_versions[0].IndexOf(".\n\n", 100_000, StringComparison.Ordinal), "x");
        foreach (var contestant in Enum.GetValues<Contestant>()) _circuits[contestant] = new(contestant);
    }

    [Benchmark(Baseline = true)]
    public void Markdig() => Edit(Contestant.Markdig);

    [Benchmark]
    public void Sanitized() => Edit(Contestant.Sanitized);

    [Benchmark]
    public void Radzen() => Edit(Contestant.Radzen);

    [Benchmark]
    public void View() => Edit(Contestant.View);

    private void Edit(Contestant contestant) => _circuits[contestant].Show(_versions[_edits++ % 2]);
}
